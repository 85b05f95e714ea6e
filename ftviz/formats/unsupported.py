"""Well-known formats that are not read. Each is refused by name, with a way to convert it."""

import re

from ftviz.formats.model import FormatError

_CSV = "Write the edges as CSV"
_CYTOSCAPE = "Open it in Cytoscape, and export it as GraphML"
_GEPHI = "Open it in Gephi, and export it as GEXF"
_LIST = "List the edges instead, one a line, as “a b” or “a b weight”"


def _pandas(reader: str) -> str:
    return f"Convert it with pandas.{reader}(file).to_csv('edges.csv')"


# Each pattern matches at the start of the file.
_BINARY = {
    rb"\xd0\xcf\x11\xe0": "an old or password-protected Excel file. Save it as .xlsx or CSV",
    rb"%PDF-": "a PDF document. Export the graph as an edge list",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture. Export the graph as an edge list",
    rb"7z\xbc\xaf": "a 7-Zip archive. Unpack it first",
    rb"Rar!\x1a": "a RAR archive. Unpack it first",
    rb"\x28\xb5\x2f\xfd": "compressed with Zstandard. Unpack it first",
    rb"\x93NUMPY": "a NumPy array. Write it with numpy.savetxt, or scipy.io.mmwrite if sparse",
    rb"MATLAB \d\.\d MAT": "a MATLAB file. Write it as Matrix Market or CSV",
    rb"\{\\rtf": "rich text. Save it as plain text",
    rb"version https://git-lfs": "a Git LFS pointer. Download the file that it stands for",
    rb"\x80[\x02-\x05]": "a Python pickle, which could run code. Write it as GraphML",
    rb"PAR1[\x00-\x1f]": f"a Parquet table. {_pandas('read_parquet')}",
    rb"ARROW1\x00|FEA1\x00": f"an Arrow or Feather table. {_pandas('read_feather')}",
    rb"ORC.{0,20}[\x00-\x08]": f"an ORC table. {_pandas('read_orc')}",
    rb"<stata_dta>|[q-s][\x01\x02]\x01\x00": f"a Stata table. {_pandas('read_stata')}",
    rb"\$FL[23]@": f"an SPSS table. {_pandas('read_spss')}",
    rb"\x89HDF": f"an HDF5 file. {_CSV}",
    rb"SQLite format 3": f"an SQLite database. {_CSV}",
    rb"(?:RDX\d\n)?X\n\x00\x00": "saved R data. Load it in R, and use write.csv",
    rb"\xe2\x9b\xbe gt": "a graph-tool file. Load it in graph-tool, and save it as GraphML",
}
# Each pattern matches after any comment lines, in any case.
_TEXT = {
    r"dl(?:[\s,]++(?:n[rcm]?\b\s*+[=\d]|format\b)|\s*+\n\s*+n\b)": f"in UCINET DL format. {_GEPHI}",
    r"nodedef>": f"in GDF format. {_GEPHI}",
    r"\*(?:node|tie) data": f"in VNA format. {_GEPHI}",
    r"\(tlp\s": f"in Tulip format. {_GEPHI}",
    r"leda\.graph": "in LEDA format. Read it with networkx.read_leda, and write it as GraphML",
    r"(?:\w++ *+:.*+\s++){1,12}(?:node_coord|edge_weight|edge_data)_section": (
        "in TSPLIB format. Load it with the Python package tsplib95, and write its get_graph() "
        "with networkx.write_weighted_edgelist"
    ),
    r"<number of (?:zones|nodes|links)>": (
        "in TNTP format. Delete all before the column names, the “~” included, and every “;”"
    ),
    r"33d32945|section (?:comment|graph)\s*\n": (
        "in SteinLib's STP format. Keep only the lines that start with “E”, without that letter"
    ),
    r"(?:---\n(?:.*+\n){1,20}?---\s++)?(?:(?:flowchart|graph) (?:t[bd]|bt|lr|rl)\s*?[;\n]"
    r"|(?:flowchart|mindmap|(?:sequence|class|state|er)diagram(?:-v2)?) *+\n)": (
        f"a Mermaid diagram. {_LIST}"
    ),
    r"@start(?:uml|dot|mindmap)": f"a PlantUML diagram. {_LIST}",
    r"\\(?:documentclass|begin\{|tikz|node\b|draw\b)": f"LaTeX. {_LIST}",
    r"@(?:prefix|base) |(?:<\w++:[^\s>]++>\s++){2}[<\"_].*\.[ \t]*+(?:\n|$)": f"RDF. {_CSV}",
    r"@relation\s": f"in Weka's ARFF format. {_CSV}",
    r"(?:create|merge|match) *+\(\w*+ *+[:{)]": f"a Cypher script. {_CSV}",
    r"(?:--.*+\s++)*+(?:create table|insert into|drop table|begin transaction)\b": f"SQL. {_CSV}",
    r"\?sndlib native": f"in SNDlib's format. {_CSV}",
    r"(?:---\s++)?(?:\w++:.*+\s++){0,20}?(?:- ++(?:\w++:\s|[-\[{])|\w++: *+\n\s*+- "
    r"|\w++: *+\n  ++\w++:)": "YAML. Convert it to JSON",
    r"\(++[^\s(),]++,[^\s;]*\)[^\s;]*+;\s*+$": f"a Newick tree. {_LIST}",
    r"ply\s++format |off\s*?\n\s*+\d++ \d++ \d|(?:(?:mtllib|[og]) .*+\s++)*+"
    r"(?:v(?: ++[-+.\de]++){3}\s++){3}": f"a mesh. {_CSV}",
    r"structure\(|\w++ <- \w": "R code. Run it, and use write.csv",
    r"(?:import|from) (?:networkx|numpy|pandas|igraph)\b|\w++ = \w++\.\w++\(": (
        "Python code. Run it, and save the graph with networkx.write_graphml"
    ),
}
# By the name of the root element.
_XML = {
    "html": "a web page. Download the raw file that the page shows",
    "table": "an HTML table. Convert it with pandas.read_html(file)[0].to_csv('edges.csv')",
    "svg": "a picture. Export the graph as an edge list",
    "graph": f"in XGMML or another XML format, not GraphML or GEXF. {_CYTOSCAPE}",
    "sbml": f"in SBML format. {_CYTOSCAPE}",
    "gxl": "in GXL format. Convert it to DOT with Graphviz's gxl2gv",
    "osm": "an OpenStreetMap extract. Load it with OSMnx, and save it as GraphML",
    "mxfile": f"a draw.io diagram. {_LIST}",
    "gephifile": f"a Gephi project. {_GEPHI}",
}
_COMMENTS = re.compile(r"(?:\s++|[#%].*+|//.*+)*+")
_TGF = re.compile(r"\s*+(?:[^\s#].*+\n\s*+)++#[ \t]*+\n")
_LGL_LINE = re.compile(r"# ++(\S++)|([^\s#]\S*+)(?:[ \t]++[-+.\de]++)?")


def refuse_binary_format(data: bytes) -> None:
    for signature, kind in _BINARY.items():
        if re.match(signature, data, re.DOTALL):
            raise FormatError(f"This file is {kind}.")


def refuse_xml_format(root: str) -> None:
    if root in _XML:
        raise FormatError(f"This file is {_XML[root]}.")


def refuse_text_format(start: str, extension: str) -> None:
    """`start` is the first part of a text that no supported format has a signature for."""
    comments = _COMMENTS.match(start)
    body = start[comments.end() if comments else 0 :][:5000]
    kinds = (kind for pattern, kind in _TEXT.items() if re.match(pattern, body, re.IGNORECASE))
    if kind := next(kinds, None):
        raise FormatError(f"This file is {kind}.")
    if _is_tgf(start, extension):
        kind = "TGF (Trivial Graph Format). Open it in yEd, and save it as GraphML"
    elif _is_lgl(start, extension):
        kind = "LGL format. Read it with igraph.Graph.Read_Lgl, and write it as GraphML"
    if kind:
        raise FormatError(
            f"This file is in {kind}. If it is a plain list of edges, choose the format edge-list."
        )


def _is_tgf(start: str, extension: str) -> bool:
    """A line for each vertex, a line with only “#”, then edges between those vertices."""
    found = _TGF.match(start)
    if not found:
        return extension == ".tgf" and "#" not in start and len(start) > 100_000
    vertices = [line.split() for line in found[0].split("\n") if line.strip()][:-1]
    ids = {tokens[0] for tokens in vertices}
    rest = (line.split()[:2] for line in start[found.end() :].split("\n")[:100])
    ends = {end for pair in rest for end in pair}
    labelled = 2 * sum(tokens[1] not in ids for tokens in vertices if tokens[1:]) > len(vertices)
    numbered = all(tokens[1:2] == tokens[:1] for tokens in vertices)
    declared = len(ids) == len(vertices) and bool(ends) and ends <= ids
    return extension == ".tgf" or (declared and (labelled or numbered))


def _is_lgl(start: str, extension: str) -> bool:
    """A line `# vertex`, then a line `neighbour [weight]` for each of its edges."""
    rows = [line.strip() for line in start.split("\n", 300)[:300] if line.strip()]
    found = [match for row in rows if (match := _LGL_LINE.fullmatch(row))]
    if len(found) < max(len(rows), 2) or not found[0][1]:
        return False
    edges, vertex = [], ""
    for match in found:
        vertex = match[1] or vertex
        edges += [(vertex, match[2])] if match[2] else []
    if extension == ".lgl":
        return True
    # An edge list with a comment above each group of edges has the same shape.
    vertices, neighbours = {u for u, _ in edges}, {v for _, v in edges}
    if len(vertices) < 2 or any(u == v or re.search("[,;|]", v) for u, v in edges):
        return False
    return bool(vertices & neighbours) or not any(name[0].isdecimal() for name in neighbours)
