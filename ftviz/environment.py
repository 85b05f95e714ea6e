"""The environment variables through which `ftviz app` configures the pages."""

TIME_CAP_VARIABLE = "FTVIZ_TIME_CAP"
LESSONS_VARIABLE = "FTVIZ_LESSONS"
