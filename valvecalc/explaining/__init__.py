"""The glossary and the questions of a defence, as data. Only `explain` and the page load them."""
