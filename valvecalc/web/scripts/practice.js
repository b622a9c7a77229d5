// Practice: one value at a time, with a hint, then the formula, then the answer.
const HINT_WORDS = ["hint-idea", "hint-formula", "hint-answer"]; // what the button offers next

// It goes on for as long as the problem and the language stay those of `subject`.
let practice = { subject: "", questions: [] };

const practiceSubject = () => JSON.stringify([state.lang, problem(), kept.assignments[state.method]?.data]);
const question = () => practice.questions[practice.done];

VIEWS.practice = {
  hasResult: () => practice.questions.length > 0,
  clear() {
    if (practice.subject !== practiceSubject()) startPractice({ task: "", questions: [] });
  },
  async refresh() {
    const reply = await ask("questions");
    if (reply && practice.subject !== practiceSubject()) startPractice(reply);
  },
};

function startPractice({ task, questions }) {
  const subject = questions.length ? practiceSubject() : "";
  practice = { subject, task, questions, done: 0, level: 0, found: {}, isWaiting: false };
  setMarkup(byId("practice-task"), task);
  byId("answered").replaceChildren();
  showQuestion();
}

function showQuestion() {
  const { questions, done, found } = practice;
  const current = question();
  byId("said").replaceChildren();
  byId("attempt").value = "";
  byId("question").hidden = !current;
  byId("finished").hidden = Boolean(current) || questions.length === 0;
  byId("progress").textContent = current ? word("step-of", { number: done + 1, all: questions.length }) : "";
  const counts = { solved: Object.keys(found).length, asked: questions.length };
  byId("practice-result").textContent = word("practice-result", counts);
  if (!current) return;
  setMarkup(byId("question-title"), `${done + 1}. ${current.title}`);
  setMarkup(byId("prompt"), current.prompt);
  byId("hint").textContent = word(HINT_WORDS[0]);
}

// Move the question, with its last words, to the list above, and ask the next.
function finishQuestion(said) {
  const title = setMarkup(element("b"), question().title);
  byId("answered").append(element("li", {}, title, setMarkup(element("div"), said)));
  practice.done++;
  practice.level = 0;
  showQuestion();
  byId(question() ? "attempt" : "again").focus();
}

// One request at a time, so that a double click does not give away the answer.
async function askAboutQuestion(action, parts) {
  const asking = practice;
  if (asking.isWaiting) return;
  asking.isWaiting = true;
  const reply = await ask(action, () => ({ key: question().key, ...parts }));
  asking.isWaiting = false;
  return asking === practice ? reply : undefined;
}

byId("question").onsubmit = async (event) => {
  event.preventDefault();
  const typed = byId("attempt").value;
  if (!typed.trim()) return byId("attempt").focus();
  const reply = await askAboutQuestion("attempt", { typed, found: practice.found });
  if (!reply) return;
  if (reply.found === null) {
    byId("said").querySelector(".attempt")?.remove();
    byId("said").append(setMarkup(element("div", { className: "attempt" }), reply.said));
    return;
  }
  practice.found[question().key] = reply.found;
  finishQuestion(reply.said);
};
byId("hint").onclick = async () => {
  const reply = await askAboutQuestion("hint", { level: practice.level + 1 });
  if (!reply) return;
  if (reply.is_answer) return finishQuestion(reply.said);
  practice.level++;
  byId("said").append(setMarkup(element("div"), reply.said));
  byId("hint").textContent = word(HINT_WORDS[practice.level]);
};
byId("again").onclick = () => {
  startPractice(practice);
  byId("attempt").focus();
};
