"""The forms near contact, with converged constants."""
