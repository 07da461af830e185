<?php
// Prints, as JSON, the [file, msgctxt, msgid] of what WordPress's own functions look up for each file.
// usage: wordpress-lookups.php WORDPRESS-FOLDER FILE…
define('ABSPATH', "$argv[1]/");
define('WPINC', 'wp-includes');
define('KB_IN_BYTES', 1024);
foreach (['plugin', 'functions', 'pomo/mo', 'l10n', 'class-wp-textdomain-registry'] as $name) {
    require ABSPATH . WPINC . "/$name.php";
}
$l10n = ['app' => new MO()];

$lookups = [];
add_filter('gettext_with_context', function ($translation, $text, $context) use (&$lookups, &$file) {
    $lookups[] = [$file, $context, $text];
    return $translation;
}, 10, 3);

function headersOf(string $file, array $names): array
{
    return array_filter(get_file_data($file, array_combine($names, $names)));
}

foreach (array_slice($argv, 2) as $file) {
    if (str_ends_with($file, '.json')) {
        $kind = basename($file) === 'block.json' ? 'block' : 'theme';
        $schema = json_decode(file_get_contents(ABSPATH . WPINC . "/$kind-i18n.json"));
        translate_settings_using_i18n_schema($schema, json_decode(file_get_contents($file), true), 'app');
    } elseif (str_contains($file, '/patterns/') && headersOf($file, ['Slug'])) {
        foreach (headersOf($file, ['Title', 'Description']) as $name => $text) {
            $lookups[] = [$file, 'Pattern ' . strtolower($name), $text];
        }
    } else {
        $kind = str_ends_with($file, '.css') ? 'Theme' : 'Plugin';
        $names = headersOf($file, ["$kind Name"])
            ? ["$kind Name", "$kind URI", 'Description', 'Author', 'Author URI']
            : ['Template Name'];
        foreach (headersOf($file, $names) as $text) {
            $lookups[] = [$file, null, $text];
        }
    }
}
echo json_encode($lookups);
