"""What can be learnt from the pages themselves: their text, their sections, and the numerals on the drawings."""
