"""The equations of Townsend (2023), under the names and numbers that they have there."""
