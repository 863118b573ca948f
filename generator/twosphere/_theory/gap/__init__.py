"""The singular terms at contact, derived exactly from the flow in the gap."""
