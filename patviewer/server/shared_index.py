"""This home's index of schemes, answering another patviewer that uses it in place of its own."""

from contextlib import suppress

import flask
from flask.typing import ResponseReturnValue

from patviewer.classification.questions import QUESTIONS, ROUTE
from patviewer.model.codecs import MISFIT, TEXT
from patviewer.model.errors import PatviewerError
from patviewer.model.language import translating
from patviewer.server.classes import refusal_of
from patviewer.services.application import Services
from patviewer.system.locales import translator_for

_KINDS = {400: "input", 404: "not found"}


def routes(services: Services) -> flask.Blueprint:
    blueprint = flask.Blueprint("shared_index", __name__)

    @blueprint.post(f"{ROUTE}/<name>")
    def answer(name: str) -> ResponseReturnValue:
        if (question := QUESTIONS.get(name)) is None:
            flask.abort(404)
        body = flask.request.get_json()
        try:
            arguments = [codec.read(each) for codec, each in zip(question.arguments, body["arguments"], strict=True)]
            schemes = services.schemes.local().in_language(TEXT.read(body["language"]))
        except (KeyError, *MISFIT):
            flask.abort(400)
        with translating(translator_for(flask.request.headers.get("Accept-Language", ""))):
            try:
                with suppress(PatviewerError):  # on a read-only disk, what is there can still be read
                    schemes.provide_starter()
                return {"result": question.result.write(schemes.ask(question, *arguments))}
            except PatviewerError as error:
                refusal, status = refusal_of(error)
                return refusal | {"kind": _KINDS.get(status, "failure")}, status

    return blueprint
