"""Formulae for people: the exact series, the forms near contact, and the paper's pages."""
