"""How Moodle imports and marks a Cloze question. It imports nothing of the package.

The rules are those of Moodle's question types multianswer and numerical, and of its XML format:

- A field is `{weight:TYPE:answer~answer}`. An answer is `=text` or `%percent%text`, with an
  optional `#feedback`. A backslash keeps the sign after it from ending anything.
- The texts have their HTML entities decoded, and then lose the backslash before `#` and `}`.
  Choices and feedback are then shown as HTML.
- An import fails if a field has no fully right answer, or a list has fewer than two choices.
- A typed number loses its spaces. With a point or several commas, commas are dropped; otherwise
  the separators of the student's language apply. What follows the number is ignored.
- The first answer whose interval holds the number counts.
"""

import html
import re
from typing import NamedTuple
from xml.etree import ElementTree

PART = {"en": "part", "ru": "часть", "uk": "частина"}


def visible(markup):
    """The text that a browser shows."""
    return html.unescape(re.sub(r"<[^>]*>", "", markup)).replace("\u2060", "")


def number_in(typed, lang):
    text = typed.replace(" ", "")
    is_decimal = lang != "en" and "." not in text and text.count(",") == 1
    text = text.replace(",", "." if is_decimal else "")
    found = re.match(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", text)
    return float(found[0]) if found else None


class Answer(NamedTuple):
    credit: float
    text: str
    feedback: str


class Field(NamedTuple):
    weight: int
    kind: str
    answers: list[Answer]

    def answer_to(self, typed, lang="en"):
        for answer in self.answers:
            if self.kind == "MULTICHOICE":
                if answer.text == typed:
                    return answer
            elif (number := number_in(typed, lang)) is not None:
                value, error = map(float, answer.text.split(":"))
                if abs(number - value) <= error + 1e-14 * max(1, abs(value)):
                    return answer
        return Answer(0, "", "")

    @property
    def right(self):
        """What Moodle shows as the right answer."""
        text = next(answer.text for answer in self.answers if answer.credit == 1)
        return text.split(":")[0] if self.kind == "NUMERICAL" else text


class Question(NamedTuple):
    category: list[str]
    name: str
    text: str  # with {#1} in place of the first field, and so on
    fields: list[Field]
    feedback: str

    def mark(self, typed, lang="en"):
        pairs = list(zip(self.fields, typed, strict=True))
        earned = sum(field.weight * field.answer_to(text, lang).credit for field, text in pairs)
        return earned / sum(field.weight for field in self.fields)

    @property
    def right(self):
        return [field.right for field in self.fields]


def summary(typed, lang="en"):
    """A response as the report of responses shows it."""
    return "; ".join(f"{PART[lang]} {n}: {text}" for n, text in enumerate(typed, 1)).strip()


def _decoded(text):
    return html.unescape(text).replace("\\}", "}").replace("\\#", "#")


def _field(weight, kind, body):
    assert kind in ("NUMERICAL", "MULTICHOICE")
    answers = []
    for written in re.split(r"(?<!\\)~", body):
        sign, percent, rest = re.fullmatch(r"(=|%(-?\d+)%|)(.+)", written, re.S).groups()
        text, feedback, *_ = [*re.split(r"(?<!\\)#", rest, maxsplit=1), ""]
        if kind == "NUMERICAL":
            assert re.fullmatch(r"-?\d+\.?\d*:\d+\.?\d*", text), text
        credit = 1 if sign == "=" else int(percent or 0) / 100
        answers.append(Answer(credit, visible(_decoded(text)), visible(_decoded(feedback))))
    assert any(answer.credit == 1 for answer in answers)
    assert kind == "NUMERICAL" or len(answers) > 1
    return Field(int(weight or 1), kind, answers)


def imported(xml):
    questions, category = [], []
    for element in ElementTree.fromstring(xml):
        if element.get("type") == "category":
            names = re.split("(?<!/)/(?!/)", element.findtext("category/text"))
            category = [visible(name.replace("//", "/").strip()) for name in names]
            continue
        assert element.get("type") == "cloze"
        text, fields = element.findtext("questiontext/text"), []
        while found := re.search(r"\{(\d*):([A-Z_]+):(.+?)(?<!\\)\}", text, re.S):
            fields.append(_field(*found.groups()))
            text = text.replace(found[0], f"{{#{len(fields)}}}", 1)
        assert len(re.findall(r"\{#\d+\}", text)) == len(fields)
        name, feedback = element.findtext("name/text"), element.findtext("generalfeedback/text")
        questions.append(Question(category, visible(name), text, fields, feedback))
    return questions
