"""Guards see along their row and column. How much longer is the way to the jewel for a thief who stays unseen?"""
import json
import sys

SIDES = (1, -1, 1j, -1j)


def steps(cells, start, goal):
    front, count = {start}, 0
    while front and goal not in front:
        cells = cells - front
        front, count = {at + side for at in front for side in SIDES} & cells, count + 1
    return count if front else None


for line in sys.stdin:
    rows = json.loads(line)["rows"]
    tiles = {complex(x, y): tile for y, row in enumerate(rows) for x, tile in enumerate(row) if tile != "#"}
    where = {tile: at for at, tile in tiles.items()}
    seen = set()
    for guard in (at for at, tile in tiles.items() if tile == "G"):
        for side in SIDES:
            at = guard
            while at in tiles:
                seen.add(at)
                at += side
    direct = steps(set(tiles), where["T"], where["*"])
    unseen = where["T"] not in seen and steps(set(tiles) - seen, where["T"], where["*"])
    print(json.dumps({"detour": unseen - direct if unseen else -10}), flush=True)
