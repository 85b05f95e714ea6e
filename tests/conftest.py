from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

# Hypothesis also draws literals from whichever of our modules a process has imported. The examples
# would then change with the order of the tests, and with any edit.
assert hasattr(providers, "_get_local_constants")
providers._get_local_constants = providers.Constants

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
