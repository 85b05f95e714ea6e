"""One small text in each format, with the graph it holds."""

NAMED = "ann-bob:2 bob-Zoë:0.5 dee"
NUMBERED = "1-2:2 2-3:5 1-3:4 4"

SAMPLES = {
    "edge-list": ("# friends\nann bob 2\nbob Zoë 0.5\ndee\n", NAMED),
    "csv": ("Source,Target,Weight\nann,bob,2\nbob,Zoë,0.5\ndee,,\n", NAMED),
    "tsv": ("from\tto\tvalue\nann\tbob\t2\nbob\tZoë\t0.5\ndee\t\t\n", NAMED),
    "matrix": (",ann,bob,Zoë,dee\nann,0,2,0,0\nbob,2,0,.5,0\nZoë,0,.5,0,0\ndee,0,0,0,0\n", NAMED),
    "adjacency-list": ("ann: bob, Zoë\nbob: ann\ndee:\n", "ann-bob ann-Zoë dee"),
    "sif": ("ann pp bob Zoë\ndee\n", "ann-bob ann-Zoë dee"),
    "gset": ("4 3\n1 2 2\n2 3 5\n1 3 4\n", NUMBERED),
    "dimacs": ("c a triangle\np edge 4 3\ne 1 2 2\ne 2 3 5\ne 1 3 4\n", NUMBERED),
    "matrix-market": (
        "%%MatrixMarket matrix coordinate real symmetric\n% note\n4 4 3\n2 1 2\n3 2 5\n3 1 4\n",
        NUMBERED,
    ),
    "metis": ("% note\n4 3 1\n2 2 3 4\n1 2 3 5\n1 4 2 5\n\n", NUMBERED),
    "pajek": (
        '*Vertices 4\n1 "ann"\n2 "bob"\n3 "Zoë"\n4 "dee"\n*Edges\n1 2 2\n2 3 0.5\n',
        NAMED,
    ),
    "gml": (
        'Creator "x"\ngraph [\n node [ id 1 label "ann" ]\n node [ id 2 label "bob" ]\n'
        ' node [ id 3 label "Zoë" ]\n node [ id 4 label "dee" ]\n'
        " edge [ source 1 target 2 value 2 ]\n edge [ source 2 target 3 value 5e-1 ]\n]\n",
        NAMED,
    ),
    "graphml": (
        '<?xml version="1.0" encoding="UTF-8"?>\n<graphml>\n'
        '<key id="d0" for="edge" attr.name="Weight"><default>2</default></key>\n<graph>\n'
        '<node id="ann"/><node id="bob"/><node id="Zoë"/><node id="dee"/>\n'
        '<edge source="ann" target="bob"/>\n'
        '<edge source="bob" target="Zoë"><data key="d0">0.5</data></edge>\n</graph></graphml>\n',
        NAMED,
    ),
    "gexf": (
        '<gexf xmlns="http://www.gexf.net/1.3">\n<graph><nodes>\n<node id="0" label="ann"/>'
        '<node id="1" label="bob"/><node id="2" label="Zoë"/><node id="dee"/>\n</nodes><edges>\n'
        '<edge source="0" target="1" weight="2"/>\n<edge source="1" target="2" weight=".5"/>\n'
        "</edges></graph></gexf>\n",
        NAMED,
    ),
    "json": (
        '{"nodes": [{"name": "ann"}, {"name": "bob"}, {"name": "Zoë"}, {"name": "dee"}],\n'
        '"links": [{"source": 0, "target": 1, "value": 2},\n'
        '{"source": 1, "target": 2, "value": 0.5}]}\n',
        NAMED,
    ),
    "dot": ('graph {\n ann -- bob [weight=2];\n bob -- Zoë [weight="0.5"]\n dee\n}\n', NAMED),
    "graph6": ("DQc\n", "0-2 0-4 1-3 3-4"),
    "sparse6": (":Fa@x^\n", "0-1 0-2 1-2 5-6 3 4"),
}
