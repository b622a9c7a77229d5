"""Checking, practising, grading and generating assignments."""
