"""One pair at every gap."""
