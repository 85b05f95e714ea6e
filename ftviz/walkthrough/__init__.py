"""From the steps of a Result to scenes, narration and exports."""
