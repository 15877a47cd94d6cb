import { createEarlyReader, type RouteMatch, setBodyStream } from '@routype/server';
import type { FastifyContentTypeParser, FastifyInstance, FastifyRequest } from 'fastify';
import type { Readable } from 'stream';
import { inspectParsers } from '../internals';
import type { TypedServer } from '../routing/constraint';

// Body parsers belong to a scope, so routes are registered in up to three, one for each of these set-ups.

type ParserSetup = (scope: FastifyInstance, server: TypedServer) => void;

function matchWithStream(server: TypedServer, request: FastifyRequest, payload: Readable): RouteMatch {
  const match = server.stateOf(request.raw).active as RouteMatch;
  setBodyStream(match, payload);
  return match;
}

/** A route that is no contract has the parsers that a framework route has. */
const keepParsers: ParserSetup = () => {};

/**
 * JSON is parsed when a framework route's is, so that hooks see it. Fastify's own parser rejects an empty body and
 * `application/*+json`, so ours replaces it. Any parser that the app has added stays in charge.
 */
const parseJson: ParserSetup = (scope, server) => {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = scope.initialConfig;
  const read = createEarlyReader({ protoAction: onProtoPoisoning, constructorAction: onConstructorPoisoning });
  const parse: FastifyContentTypeParser = (request, payload, done) =>
    read(matchWithStream(server, request, payload), done);
  const { hasCatchAll, hasDefaultJson } = inspectParsers(scope);
  if (!hasCatchAll) scope.addContentTypeParser('*', parse);
  if (hasDefaultJson) scope.addContentTypeParser('application/json', parse);
};

/** A form, text or bytes are read in the body's step, after every hook that could reject the request. */
const deferReading: ParserSetup = (scope, server) => {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (request, payload, done) => {
    matchWithStream(server, request, payload);
    done(null, request.body);
  });
};

export const PARSER_SETUPS: readonly ParserSetup[] = [keepParsers, parseJson, deferReading];

export const parserSetupFor = (endpoint: RouteMatch['endpoint']): ParserSetup =>
  !endpoint.operation ? keepParsers : endpoint.isReadEarly ? parseJson : deferReading;
