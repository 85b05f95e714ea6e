"""The three games. The browser holds the player's whole position; this package scores it."""
