#!/usr/bin/env python3
"""Writes one chain of buses, each with a load, as MATPOWER, OpenDSS or pandapower would.

    make_chain.py BUSES m|dss|json > chain.EXT
"""
import json
import sys

from make_feeder import make_case

KV, LOAD_MW, LENGTH_KM, OHM_PER_KM = 12.47, 2.0, 10.0, 0.3


def opendss(buses: int) -> str:
    lines = [f"New Circuit.chain basekv={KV} bus1=b0", f"New Linecode.wire r1={OHM_PER_KM} x1={OHM_PER_KM} units=km"]
    for k in range(1, buses):
        lines.append(f"New Line.l{k} bus1=b{k - 1} bus2=b{k} linecode=wire length={LENGTH_KM / buses} units=km")
        lines.append(f"New Load.d{k} bus1=b{k} kv={KV} kw={1e3 * LOAD_MW / buses} pf=0.95")
    return "\n".join(lines)


def table(rows: list[dict[str, object]]) -> dict[str, object]:
    body = {"columns": list(rows[0]), "index": list(range(len(rows))), "data": [list(row.values()) for row in rows]}
    return {"_module": "pandas.core.frame", "_class": "DataFrame", "_object": json.dumps(body), "orient": "split"}


def pandapower(buses: int) -> str:
    line = {"length_km": LENGTH_KM / buses, "r_ohm_per_km": OHM_PER_KM, "x_ohm_per_km": OHM_PER_KM,
            "c_nf_per_km": 0, "max_i_ka": 0.4, "df": 1, "parallel": 1, "in_service": True}
    load = {"p_mw": LOAD_MW / buses, "q_mvar": LOAD_MW / buses / 3, "scaling": 1, "in_service": True}
    net = {
        "version": "2.14.11", "f_hz": 60, "sn_mva": 1,
        "bus": table([{"vn_kv": KV, "in_service": True}] * buses),
        "ext_grid": table([{"bus": 0, "vm_pu": 1, "va_degree": 0, "in_service": True}]),
        "line": table([{"from_bus": k - 1, "to_bus": k, **line} for k in range(1, buses)]),
        "load": table([{"bus": k, **load} for k in range(1, buses)]),
    }
    return json.dumps({"_module": "pandapower.auxiliary", "_class": "pandapowerNet", "_object": net})


if __name__ == "__main__":
    writers = {"m": lambda buses: make_case(buses, 1, "dispatch", 1.0), "dss": opendss, "json": pandapower}
    print(writers[sys.argv[2]](int(sys.argv[1])))
