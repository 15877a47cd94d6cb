// Every row of the grammar. The cases add their own patterns to these.

export const sound = [
  ...['/', '/users/new', '/users/', '/at/12:30', '/a\\:b', '/a\\<b\\>\\{\\*\\?', '/a\\/b/:c', '/café'],
  ...['/:id', '/<id>', '/{id}', '/{enterprise-team}', '/<a-b>', '/:a-:b', '/v:major.:minor', '/{base}...{head}'],
  ...'string str slug int uint int64 uint64 float bool uuid date'.split(' ').map((type) => `/<x:${type}>/{y:${type}}`),
  ...['/<n:int(1..100)>', '/<s:string(2..)>', '/<f:float(-1.5..1.5)>', '/<n:uint64(..9)>'],
  ...['/<id:int|uuid>', "/<id:int|'me'>", "/<id:'date'|'name'>", "/<id:int(1..9)|bool|'a b'>", '/<id:int | uuid>'],
  ...['/{dir:css|js}', '/<dir:css|js>', '/{dir:css, js}', '/{aboutus|about_us}', '/{jpg,png}', '/{pdf, doc}'],
  ...['/*', '/*name', '/*.jpg', '/*.{jpg,png}', '/a*b.<c>', '/x{.a|.b}', '/<a>{-|_}<b>', '/{a|b}<n:int>'],
  ...['/**', '/**name', '/a/**/z', '/**.json', '/**dir/<name>.{ext:jpg|png}', '/**a/x/**b'],
  ...['/a{/}', '/a{/<page:int>}', '/<a>{.<ext>}', '/<a>{-<slug>}', '{/<lang:en|fr>}/a', '/a{/<b>{/<c:int>}}'],
  ...['/a{/{b}}', '/a{/{b:x|y}}', '/a{/b/:c}/<d>', '/<a>{.{ext:js|css}}', '/a{/**rest}'],
  ...['/:id?', '/a/:b?/c', '/:a?/:b?', '/:id?<q>', '/:id??<q>'],
  ...['/foo/:id/bar/:id', '/<id:int>/<id:uuid>', '/<id:int>{/<id:int>}', '/a{/<id>}{/b/<id>}'],
  ...['/<p:point>', '/<p:point|int>/<h:hex(2..4)>', '/<constructor>/<toString:int>'],
  ...[
    '/s?<q>&<page:uint=1>&<sort:asc|desc?>&<tag:string[]>',
    '/?<q?>',
    '/s?<q=a/b>',
    '/s?<t[]>',
    '/<id:int>?<id:bool>',
  ],
  ...['/s?<page[size]:uint=20>&<a.b-c>', "/s?<n:int(1..9)|'all'=all>&<p:point[]>", '/s?<page[size]>', '/a{/b}?<q>'],
  ...[
    '/<at:datetime>?<since:datetime|date?>',
    '/s?<sort:datetime|name>',
    '/s?<tag:string[,]>&<t[,]>',
    '/s?<$top:uint=20>&<@id?>&<a@odata.b>',
  ],
  ...["/s?<'StartTime<':date?>&<'a>b'>&<'a b':int[]>", "/s?<'a=b:c'=1>&<'1'?>"],
];

export const faulty = [
  ...['', 'users', '/a//b', '/<id', '/{id', '/a{/b', '/a}', '/a>', '/a?b', '/<>', '/<1a>', '/<a b>', '/<id:>', '/{}'],
  ...['/<id:itn>', '/<id:int|uiid>', '/<sort:date|name>', '/<id:int|>', '/<id?>', '/<id:int=1>', '/:id(\\d+)'],
  ...['/<a><b>', '/:a:b', '/*<a>', '/a**', '/<__proto__>', '/:__proto__', '/a\\', '/{a/b|c}'],
  ...['/a?<', '/a?<n:itn>', '/a?<n>/b', '/a?<n><m>', '/a?<1>', '/a?<n>&', '/a?<__proto__>'],
  ...["/a?<'a>", "/a?<''>", "/a?<'__proto__'>", "/a?<'a':itn>"],
];

/** Faults that take arithmetic or counting. They are errors when the route is defined, but they compile. */
export const faultyAtRunTime = [
  '/<n:int(9..1)>',
  '/a?<n:int=x>',
  '/a?<n>&<n>',
  '/a/{/b}',
  '/<a>{-x}<b>',
  '/a{/1}{/2}{/3}{/4}{/5}{/6}{/7}',
];
