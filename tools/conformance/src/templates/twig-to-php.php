<?php
// Has Twig compile the messages of each template, and writes them as PHP on the template's own lines.
// usage: twig-to-php.php OUTPUT-FOLDER TEMPLATE…
require 'Twig/autoload.php';
require 'PhpMyAdmin/Twig/Extensions/autoload.php';

use PhpMyAdmin\Twig\Extensions\Node\TransNode;

TransNode::$hasContextFunctions = true;
$twig = new Twig\Environment(new Twig\Loader\ArrayLoader([]), ['autoescape' => false]);
$twig->addExtension(new PhpMyAdmin\Twig\Extensions\I18nExtension());
$twig->registerUndefinedFunctionCallback(fn ($name) => new Twig\TwigFunction($name, 'strval'));
$twig->registerUndefinedFilterCallback(fn ($name) => new Twig\TwigFilter($name, 'strval'));

function onOneLine(Twig\Environment $twig, Twig\Node\Node $node): string
{
    $line = '';
    $code = (new Twig\Compiler($twig))->compile($node)->getSource();
    foreach (array_slice(PhpToken::tokenize("<?php $code"), 1) as $token) {
        $line .= $token->isIgnorable() ? ' ' : str_replace("\n", '\n', $token->text);
    }
    return $line;
}

function collect(Twig\Environment $twig, Twig\Node\Node $node, array &$lines): void
{
    if ($node instanceof TransNode) {
        $lines[$node->getTemplateLine()] .= onOneLine($twig, $node);
    } elseif (
        $node instanceof Twig\Node\Expression\FilterExpression
        && $node->getNode('filter')->getAttribute('value') === 'trans'
    ) {
        $text = $node->getNode('node');
        $lines[$text->getTemplateLine()] .= 'gettext(' . onOneLine($twig, $text) . ');';
    }
    foreach ($node as $child) {
        collect($twig, $child, $lines);
    }
}

foreach (array_slice($argv, 2) as $file) {
    $text = file_get_contents($file);
    $lines = array_fill(1, substr_count($text, "\n") + 1, '');
    collect($twig, $twig->parse($twig->tokenize(new Twig\Source($text, $file))), $lines);
    @mkdir(dirname("$argv[1]/$file"), 0777, true);
    file_put_contents("$argv[1]/$file", '<?php ' . implode("\n", $lines));
}
