"""The paper's equations with their values, and as pages of text, LaTeX or Markdown."""
