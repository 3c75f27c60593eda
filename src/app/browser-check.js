// Tells the user of an old browser why the page may stay empty. The build puts this inside both pages as a classic
// script, in the syntax of 2009, so that it runs where the app's modules cannot even be parsed.
(function () {
  var NEEDED = 'Chrome or Edge 111, Firefox 121 or Safari 16.4';

  /** Of all that the app uses, each browser gained one of these last. */
  function isRecentEnough() {
    try {
      var chrome111 = CSS.supports('color', 'color-mix(in srgb, red, blue)');
      var firefox121 = CSS.supports('selector(:has(a))');
      var safari16 = typeof new DecompressionStream('deflate-raw') === 'object';
      return chrome111 && firefox121 && safari16 && typeof [].toSorted === 'function';
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Old browsers need the binding.
    } catch (missing) {
      return false;
    }
  }

  function showNotice() {
    var notice = document.createElement('div');
    var close = document.createElement('button');
    var place = 'position:fixed;top:0;left:0;right:0;z-index:1000;padding:16px;';
    var words = 'This browser is too old for FPSO Configurator, which may not start or may look wrong. ';
    notice.id = 'old-browser';
    notice.setAttribute('role', 'alert');
    notice.style.cssText = place + 'border-bottom:2px solid #8f5c00;background:#fff;color:#1b2733;font:16px sans-serif';
    notice.textContent = words + 'Open this page in ' + NEEDED + ', or in a later version. ';
    close.textContent = 'Close';
    close.onclick = function () {
      document.body.removeChild(notice);
    };
    notice.appendChild(close);
    document.body.appendChild(notice);
  }

  if (!isRecentEnough()) document.addEventListener('DOMContentLoaded', showNotice);
})();
