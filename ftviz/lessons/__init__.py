"""The course: lessons as data files, checked when read, with figures computed from live runs."""
