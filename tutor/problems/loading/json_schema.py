"""The JSON Schema for editors. It offers the keys and their usual values; only the loader knows what is valid."""

from __future__ import annotations

from typing import Any

from tutor.problems.loading.schema import INPUT, Field, tables

_SCALAR = {"type": ["string", "number", "boolean", "null"]}
_REQUIRED = {"set": ["exercises"], "exercise": ["id", "prompt"], "part": ["prompt"], "fit": ["x", "y"]}


def json_schema() -> dict[str, Any]:
    described = {name: _table(name) for name in tables()}
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "errbar problem set"}
    return head | described.pop("set") | {"definitions": described}


def _table(name: str) -> dict[str, Any]:
    return {
        "type": "object",
        "properties": {key: _described(field) for key, field in tables()[name].items()},
        "required": _REQUIRED.get(name, []),
        "additionalProperties": False,
    }


def _described(field: Field) -> dict[str, Any]:
    inner = {"$ref": f"#/definitions/{field.inner.lstrip('*')}"}
    forms = {
        "text": _text(field),
        "list": {"type": "array", "items": inner if field.inner else _text(field)},
        "mapping": _mapping(field, inner),
    }
    return {"description": field.about, "anyOf": [forms[form] for form in field.forms.split()]}


def _text(field: Field) -> dict[str, Any]:
    if not field.choices:
        return _SCALAR
    if field is INPUT["distribution"]:  # which may also be like t(4)
        return {"anyOf": [{"enum": list(field.choices)}, _SCALAR]}
    return {"enum": [*field.choices, *map(int, filter(str.isdigit, field.choices))]}


def _mapping(field: Field, inner: dict[str, str]) -> dict[str, Any]:
    if field.inner.startswith("*"):
        return {"type": "object", "additionalProperties": {"anyOf": [_SCALAR, {"type": "array"}, inner]}}
    return inner if field.inner else {"type": "object", "additionalProperties": _SCALAR}
