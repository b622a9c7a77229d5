"""Checking answers, grading a group and generating variants. All of it returns data.

One work:    `answers` reads what was typed, `right_answers` knows what is right, `judging` gives
             the verdicts, `diagnosis` explains the wrong ones, and `checker` joins them.
A group:     `folders` finds the files, `submissions` reads their rows, `grading` makes a work of
             each row, and `marking` turns works into marks.
"""
