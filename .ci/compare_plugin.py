"""Fail if a build that uses a released Maven plugin could not use today's.

usage: compare_plugin.py RELEASED/plugin.xml TODAY/plugin.xml
"""

import sys
from xml.etree import ElementTree


def describe(descriptor: str) -> dict[str, dict[str, str | None]]:
    """Return what a build relies on, for each goal and each of its parameters."""
    facts: dict[str, dict[str, str | None]] = {}
    for mojo in ElementTree.parse(descriptor).iter("mojo"):
        goal = str(mojo.findtext("goal"))
        facts[goal] = {name: mojo.findtext(name) for name in ("phase", "requiresProject")}
        for parameter in mojo.iterfind("parameters/parameter[editable='true']"):
            name = parameter.findtext("name")
            setting = mojo.find(f"configuration/{name}")
            facts[f"{goal} <{name}>"] = {
                "type": parameter.findtext("type"),
                "required": parameter.findtext("required"),
                "property": None if setting is None else setting.text,
                "default": None if setting is None else setting.get("default-value"),
            }
    return facts


def main() -> None:
    released, today = describe(sys.argv[1]), describe(sys.argv[2])
    breaks = [f"{name} was {facts}, and is {today.get(name, 'gone')}"
              for name, facts in released.items() if today.get(name) != facts]
    breaks += [f"{name} is new, and required" for name, facts in today.items()
               if name not in released and name.split()[0] in released
               and facts.get("required") == "true"]
    if breaks or not released:
        sys.exit("\n".join(breaks) or "the released plugin has no goals")
    print(f"The plugin keeps its {len(released)} released goals and parameters")


if __name__ == "__main__":
    main()
