<?php
// Asks WordPress's own code, without a database. Usage: wordpress.php WORDPRESS_FOLDER <jobs.json
define('ABSPATH', $argv[1] . '/');
define('WPINC', 'wp-includes');
define('WP_LANG_DIR', '/nowhere');
foreach (['compat', 'plugin', 'l10n', 'pomo/plural-forms', 'class-wp-textdomain-registry'] as $name) {
    require_once ABSPATH . WPINC . "/$name.php";
}
foreach (['file', 'file-mo', 'file-php', 'controller'] as $name) {
    require_once ABSPATH . WPINC . "/l10n/class-wp-translation-$name.php";
}

// What load_script_textdomain() asks of a site that has one plugin with one script.
function wp_scripts() { return $GLOBALS['scripts']; }
function wp_parse_url($url) { return parse_url($url); }
function site_url() { return 'https://site.invalid'; }
function content_url() { return site_url() . '/wp-content'; }
function plugins_url() { return content_url() . '/plugins'; }
function get_theme_root() { return '/nowhere/themes'; }
function untrailingslashit($path) { return rtrim($path, '/'); }
function trailingslashit($path) { return untrailingslashit($path) . '/'; }
$wp_textdomain_registry = new WP_Textdomain_Registry();
add_filter('pre_determine_locale', fn() => $GLOBALS['job']['locale']);

$results = [];
foreach (json_decode(stream_get_contents(STDIN), true) as $job) {
    ['locale' => $locale, 'folder' => $folder] = $job;
    $controller = new WP_Translation_Controller();
    $controller->load_file("$folder/app-$locale.l10n.php", 'app', $locale);
    $answers = [];
    foreach ($job['questions'] as $asked) {
        $context = $asked['msgctxt'] ?? '';
        $found = isset($asked['count'])
            ? $controller->translate_plural([$asked['msgid'], $asked['msgidPlural']], $asked['count'], $context, 'app', $locale)
            : $controller->translate($asked['msgid'], $context, 'app', $locale);
        $answers[] = $found === false ? $asked['msgid'] : $found;
    }
    $script = (object) ['src' => plugins_url() . '/app/build/index.min.js', 'textdomain' => 'app'];
    $scripts = (object) ['registered' => ['editor' => $script], 'base_url' => site_url(), 'content_url' => content_url()];
    $results[] = ['answers' => $answers, 'script' => load_script_textdomain('editor', 'app', $folder)];
}
echo json_encode($results);
