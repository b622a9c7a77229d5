// The questions of a defence, with the answers folded away.
VIEWS.defence = {
  hasResult: () => byId("questions").hasChildNodes(),
  clear: () => byId("questions").replaceChildren(),
  async refresh() {
    const reply = await ask("defence");
    if (reply) keepingFolds(byId("questions"), () => setMarkup(byId("questions"), reply.questions));
  },
};

byId("download-defence").onclick = () => saveDocx("defence_paper", `${word("file-questions")}-${method().file_name}`);
