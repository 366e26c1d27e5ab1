import json, sys
for line in sys.stdin:
    print(json.dumps({"shiny": "".join(json.loads(line)["rows"]).count("o")}), flush=True)
