"""The words of documents: their own text, and what is recognised from their pages."""
