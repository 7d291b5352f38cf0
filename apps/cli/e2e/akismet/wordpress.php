<?php
// Runs the must-use plugin with stand-ins for the few parts of WordPress and of the Akismet plugin that it uses.

[, $url, $key, $held_text] = $argv;
define('ABSPATH', __DIR__);
define('MODERATO_URL', "$url/");

function add_filter($name, $callback) { $GLOBALS['hooks'][$name] = $callback; }
function add_action($name, $callback) { add_filter($name, $callback); }
function wp_parse_url($url, $part) { return parse_url($url, $part); }
function wp_remote_retrieve_header($response, $name) { return $response['headers'][$name] ?? ''; }
function get_comment_meta($id) { return Akismet::$results[$id]; }

function wp_remote_request($url, $args) {
    $early = $GLOBALS['hooks']['pre_http_request'](false, $args, $url);
    if ($early !== false) return $early;
    if (!str_starts_with($url, MODERATO_URL . '1.1/')) throw new Exception("Not redirected: $url");
    $header = array_map(fn($name, $value) => "$name: $value", array_keys($args['headers']), $args['headers']);
    $http = ['method' => 'POST', 'protocol_version' => 1.0, 'header' => $header, 'content' => $args['body']];
    $body = file_get_contents($url, false, stream_context_create(['http' => $http]));
    $headers = array_column(array_map(fn($line) => explode(': ', $line, 2), array_slice($http_response_header, 1)), 1, 0);
    return ['headers' => $headers, 'body' => $body];
}

class Akismet {
    public static $comments = [];
    public static $results = [];

    public static function post($call, $fields, $host = 'rest.akismet.com', $address = null) {
        $headers = ['Content-Type' => 'application/x-www-form-urlencoded; charset=UTF-8', 'Host' => $host];
        $body = http_build_query($fields + ['blog' => 'https://blog.example']);
        return wp_remote_request('https://' . ($address ?? $host) . "/1.1/$call", compact('headers', 'body'));
    }

    public static function check($id, $text) {
        self::$comments[$id] = ['api_key' => $GLOBALS['key'], 'comment_content' => $text, 'comment_context' => ['News']];
        $response = self::post('comment-check', self::$comments[$id]);
        return [self::$results[$id] = $response['body'], $response['headers']['x-akismet-error'] ?? null];
    }

    public static function submit_nonspam_comment($id) {
        self::post('submit-ham', self::$comments[$id]);
    }
}

require __DIR__ . '/../../../../deploy/wordpress/moderato.php';

echo json_encode([
    'verified' => Akismet::post('verify-key', ['key' => $key])['body'],
    'by_address' => Akismet::post('verify-key', ['key' => $key], address: '192.0.2.1')['body'],
    'by_host' => Akismet::post('verify-key', [], "$key.rest.akismet.com")['body'],
    'ham' => Akismet::check(1, 'A fair point, well made.'),
    'held' => Akismet::check(2, $held_text),
    'elsewhere' => array_map(
        fn($other) => $hooks['pre_http_request'](false, ['headers' => ''], $other),
        ['https://api.wordpress.example/1.1/', 'https://rest.akismet.com.other.example/1.1/'],
    ),
]);
foreach ([1, 2] as $id) $hooks['comment_unapproved_to_approved']((object) ['comment_ID' => $id]);
