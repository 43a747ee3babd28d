"""JSON Schema for declared fields and results."""

from collections.abc import Sequence

from rocknorms.calc import Choice, Field, Flag, Group, Integer, Label, Number, Output
from rocknorms.calc.answer import Json
from rocknorms.calc.field import ListField

_RESULT_TYPES = {"number": "number", "integer": "integer", "flag": "boolean", "text": "string"}


def fields_schema(fields: Sequence[Field]) -> Json:
    schema: Json = {
        "type": "object",
        "properties": {field.name: _field_schema(field) for field in fields},
        "additionalProperties": False,
    }
    required = [field.name for field in fields if field.required]
    return schema | {"required": required} if required else schema


def outputs_schema(outputs: Sequence[Output]) -> Json:
    return {
        "type": "object",
        "properties": {output.name: _output_schema(output) for output in outputs},
        "required": [output.name for output in outputs],
    }


def _field_schema(field: Field) -> Json:
    schema = _value_schema(field) if field.required else _or_null(_value_schema(field))
    if field.default is not None and not isinstance(field, ListField | Group):
        schema["default"] = field.default
    return schema | _annotations(field)


def _value_schema(field: Field) -> Json:
    match field:
        case Number():
            kind = "integer" if isinstance(field, Integer) else "number"
            low = "exclusiveMinimum" if field.above_low else "minimum"
            return {"type": kind, low: field.low, "maximum": field.high}
        case Flag():
            return {"type": "boolean"}
        case Choice():
            return {"type": "string", "enum": list(field.options)}
        case Label():
            return {"type": "string", "maxLength": field.max_length}
        case Group():
            return fields_schema(field.fields)
        case ListField():
            lengths = {"minItems": field.min_items, "maxItems": field.max_items}
            return {"type": "array", "items": _value_schema(field.item), **lengths}
    raise TypeError(f"no schema for {type(field).__name__}")


def _output_schema(output: Output) -> Json:
    schema: Json
    match output.kind:
        case "json":
            return _annotations(output)
        case "choice":
            schema = {"type": "string", "enum": list(output.options or ())}
        case "texts":
            schema = {"type": "array", "items": {"type": "string"}}
        case "list":
            schema = {"type": "array", "items": outputs_schema(output.items)}
        case "object":
            schema = outputs_schema(output.items)
        case _:
            schema = {"type": _RESULT_TYPES[output.kind]}
    return (_or_null(schema) if output.nullable else schema) | _annotations(output)


def _or_null(schema: Json) -> Json:
    choices = {"enum": [*schema["enum"], None]} if "enum" in schema else {}
    return schema | {"type": [schema["type"], "null"]} | choices


def _annotations(declared: Field | Output) -> Json:
    unit, clause = declared.unit, declared.clause
    sentences = [
        f"{declared.title.en}{f', {unit}' if unit else ''}.",
        declared.note.en if declared.note else "",
        f"Clause {clause}." if clause else "",
    ]
    extensions = {"x-unit": unit, "x-clause": clause}
    described = {"description": " ".join(filter(None, sentences))}
    return described | {name: value for name, value in extensions.items() if value}
