<?php
// Has Laravel compile each template. Its classes are on the include path.
// usage: blade-to-php.php OUTPUT-FOLDER TEMPLATE…
spl_autoload_register(function ($class) {
    $path = str_replace('\\', '/', $class) . '.php';
    foreach (['Support', 'Collections', 'Macroable'] as $package) {
        $file = stream_resolve_include_path(str_replace('/Support/', "/$package/", $path));
        if ($file) {
            return require $file;
        }
    }
});
require 'Illuminate/Collections/helpers.php';
require 'Illuminate/Support/helpers.php';

$blade = new Illuminate\View\Compilers\BladeCompiler(new Illuminate\Filesystem\Filesystem(), $argv[1]);
$blade->withoutComponentTags();
foreach (array_slice($argv, 2) as $file) {
    $code = $blade->compileString(file_get_contents($file));
    @mkdir(dirname("$argv[1]/$file"), 0777, true);
    // This is what @lang becomes.
    file_put_contents("$argv[1]/$file", str_replace("app('translator')->get(", '__(', $code));
}
