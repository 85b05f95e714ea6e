"""The browser component that draws graphs and plays walkthroughs."""
