"""The three games. The browser holds the player's whole position; a referee here replies to it."""
