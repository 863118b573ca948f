"""The paper as source code: each equation is a function, written out for a reader."""
