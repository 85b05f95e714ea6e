"""The graphs and cuts that callers hold, converted to arrays.

Other libraries' objects are recognised by their methods, so none of them has to be imported.
"""
