// Invented classes in the markup of qdoc (Qt 5 and 6) and qdoc3 (Qt 4).

export function page(heading: string, body: string, title = `${heading} | Qt Toys 6.9.0`) {
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>${title}</title></head>
<body><div class="header" id="qtdocheader"></div><div class="content">
<h1 class="title" translate="no">${heading}</h1>
${body}
</div></body></html>`;
}

export function row(type: string, name: string, rest: string, anchor = name, file = 'qkite.html') {
  const link = `<b><a href="${file}#${anchor}" translate="no">${name}</a></b>`;
  return `<tr><td class="memItemLeft rightAlign topAlign"> ${type} </td><td class="memItemRight bottomAlign">${link}${rest}</td></tr>`;
}

export function table(...rows: string[]) {
  return `<div class="table"><table class="alignedsummary" translate="no">\n${rows.join('\n')}\n</table></div>`;
}

export function section(id: string, ...rows: string[]) {
  return `<h2 id="${id}">A heading in any language</h2>\n${table(...rows)}`;
}

export function heading(anchor: string, declaration: string, labels = '') {
  const extra = labels && `<code class="details extra" translate="no">[${labels}]</code> `;
  return `<h3 class="fn" translate="no" id="${anchor}">${extra}${declaration}</h3>`;
}

const INT = '<span class="type">int</span>';

export const KITE = page(
  'QKite Class',
  `<p>The QKite class flies. <a href="#details">More...</a></p>
<div class="table"><table class="alignedsummary requisites" translate="no">
<tr><td class="memItemLeft rightAlign topAlign"> CMake:</td><td class="memItemRight bottomAlign"> find_package(Qt6 REQUIRED COMPONENTS ToyWidgets)<br/>target_link_libraries(mytarget PRIVATE Qt6::ToyWidgets)</td></tr>
<tr><td class="memItemLeft rightAlign topAlign"> Since:</td><td class="memItemRight bottomAlign"> Qt 6.1</td></tr>
<tr><td class="memItemLeft rightAlign topAlign"> Inherits:</td><td class="memItemRight bottomAlign"> <a href="qtoy.html">QToy</a>, QSecret (private), and QList&lt;QPoint&gt;</td></tr>
</table></div>
<ul><li><a href="qkite-members.html">List of all members</a></li><li><a href="qkite-obsolete.html">Deprecated members</a></li></ul>
${section(
  'public-types',
  '<tr><td class="memItemLeft"> class </td><td class="memItemRight"><b><a href="qkite-tail.html">Tail</a></b></td></tr>',
  row('enum', 'Shape', ' { Delta, Box, …, Sled }', 'Shape-enum'),
  row('flags', 'Shapes', '', 'Shape-enum'),
  row('enum', 'anonymous', ' { Type }', 'anonymous-enum'),
)}
<h2 id="properties">Properties</h2>
<ul><li class="fn" translate="no"><b><a href="qkite.html#height-prop">height</a></b> : int</li></ul>
${section(
  'public-functions',
  row('', 'QKite', '(QObject *<i>parent</i> = nullptr)'),
  row('int', 'height', '() const', 'height-prop'),
  row('bool', 'tie', '(int <i>knots</i>)'),
  row('bool', 'tie', '(const QSail&lt;N, T&gt; &amp;<i>sail</i> = N)', 'tie-1'),
)}
${section('public-slots', row('void', 'land', '()'))}
${section('signals', row('void', 'rose', '(int <i>metres</i>)', 'height-prop'))}
${section('static-public-members', row('QKite', 'fold', '(const char *<i>paper</i>)'))}
${section('protected-functions', row('virtual void', 'soar', '() = 0'))}
${section('related-non-members', row('bool', 'operator==', '(const QKite &amp;<i>a</i>, const QKite &amp;<i>b</i>)', 'operator-eq-eq'))}
<!-- $$$QKite-description -->
<div class="descr"><h2 id="details">Detailed Description</h2><p>It needs <a href="qwind.html" translate="no">wind</a>.</p></div>
<!-- @@@QKite -->
<div class="types"><h2>Member Type Documentation</h2>
<!-- $$$Shape$$$Delta$$$Box$$$Hidden$$$Sled -->
<h3 class="flags" id="Shape-enum">enum QKite::<span class="name">Shape</span><br/>flags QKite::<span class="name">Shapes</span></h3>
<p>How a kite is cut.</p>
<div class="table"><table class="valuelist"><tr><th class="tblConst">Constant</th><th class="tblval">Value</th><th class="tbldscr">Description</th></tr>
<tr><td><code>QKite::Delta</code></td><td class="topAlign tblval"><code>0x1</code></td><td>Three corners.</td></tr>
<tr><td><code>QKite::Box</code> (since Qt 6.3)</td><td class="topAlign tblval"><code>0x2</code></td><td>Eight corners.</td></tr>
</table></div>
<!-- @@@Shape -->
</div>
<div class="prop"><h2>Property Documentation</h2>
${heading('height-prop', `<span class="name">height</span> : ${INT}`, 'since 6.2')}
<p>How far up it is.</p>
<p><b>Access functions:</b></p>${table(row('int', 'height', '() const'))}
<p><b>Notifier signal:</b></p>${table(row('void', 'rose', '(int <i>metres</i>)'))}
</div>
<div class="func"><h2>Member Function Documentation</h2>
${heading('QKite', 'QKite::<span class="name">QKite</span>(<a href="qobject.html">QObject</a> *<i>parent</i> = nullptr)', 'explicit')}
<p>Makes a kite.</p><pre class="cpp">QKite <span class="name">kite</span>;</pre>
<div class="fngroup">
${heading('tie', `bool QKite::tie(${INT} <i>knots</i>)`)}
${heading('tie-1', 'bool QKite::tie(const QSail&lt;N, T&gt; &amp;<i>sail</i> = N)', 'since 6.5')}
</div>
<p>Ties the kite.</p><p>This function was introduced in Qt 6.5.</p>
${heading('soar', 'void QKite::soar()', 'pure virtual protected')}
</div>`,
);

export const KITE_OBSOLETE = page(
  'Obsolete Members for QKite',
  `<p>The following members of class QKite are deprecated.</p>
<h2>Public Functions</h2>${table(row('<code class="summary extra">(deprecated in 6.4)</code> void', 'crash', '()', 'crash', 'qkite-obsolete.html'))}`,
);

export const QT4_KITE = page(
  'QKite Class Reference',
  `<p><b>Inherits: </b><a href="qtoy.html">QToy</a>.</p>
<a name="public-functions"></a><h2>Public Functions</h2>
${table(row('bool', 'tie', ' ( const QList&lt;QPair&lt;int, int&gt; &gt; &amp; <i>knots</i>, QSize <i>size</i> = QSize( 1, 2 ) ) const'))}
<ul><li class="fn">29 public functions inherited from <a href="qobject.html">QObject</a></li></ul>
<h2>Member Function Documentation</h2>
<h3 class="fn"><a name="tie"></a>bool QKite::<span class="name">tie</span> ( const QList&lt;QPair&lt;int, int&gt; &gt; &amp; <i>knots</i>, QSize <i>size</i> = QSize( 1, 2 ) ) const<tt> [virtual]</tt></h3>
<p>Ties knots.</p><p>This function was introduced in Qt 4.3.</p>`,
  'Qt 4.8: QKite Class Reference',
).replace(
  '<div class="content">',
  '<li><a href="modules.html">Modules</a></li><li><a href="qtgui.html">QtGui</a></li>$&',
);

export const QT43_KITE = `<html><head><title>Qt 4.3: QKite Class Reference</title></head><body>
<h1 align="center">QKite Class Reference<br /><sup><sup>[<a href="qtgui.html">QtGui</a> module]</sup></sup></h1>
<pre> #include &lt;QKite&gt;</pre><p>Inherits <a href="qtoy.html">QToy</a>.</p>
<a name="public-types"></a><h3>Public Types</h3>
<ul><li><div class="fn"/>enum <b><a href="qkite.html#Shape-enum">Shape</a></b> { Delta }</li></ul>
<a name="properties"></a><h3>Properties</h3>
<ul><li><div class="fn"/><b><a href="qkite.html#height-prop">height</a></b> : int</li></ul>
<a name="public-functions"></a><h3>Public Functions</h3>
<ul><li><div class="fn"/>int <b><a href="qkite.html#height-prop">height</a></b> () const</li></ul>
<a name="public-slots"></a><h3>Public Slots</h3>
<ul><li><div class="fn"></div>void <b><a href="qkite.html#land">land</a></b> ( bool <i>softly</i> = true )</li></ul>
<h3>Additional Inherited Members</h3>
<ul><li><div class="fn"/>1 signal inherited from <a href="qobject.html#signals">QObject</a></li></ul>
<a name="details"></a><hr /><h2>Detailed Description</h2><p>It needs wind.</p>
<hr /><h2>Member Type Documentation</h2>
<h3 class="fn"><a name="Shape-enum"></a>enum QKite::Shape</h3>
<p><table border="1" cellpadding="2" width="100%">
<tr><th width="25%">Constant</th><th width="15%">Value</th><th width="60%">Description</th></tr>
<tr><td valign="top"><tt>QKite::Delta</tt></td><td align="center"><tt>1</tt></td><td>Three corners.</td></tr>
</table></p>
<p /><address><hr />Qt 4.3.5</address></body></html>`;
