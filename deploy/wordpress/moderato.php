<?php
/**
 * Plugin Name: Moderato
 * Description: Sends the Akismet plugin's calls to your own Moderato. Define MODERATO_URL in wp-config.php.
 * License: MIT
 *
 * Copy this file to wp-content/mu-plugins/.
 */

namespace Moderato;

defined( 'ABSPATH' ) || exit;

if ( defined( 'MODERATO_URL' ) ) {
	add_filter( 'pre_http_request', __NAMESPACE__ . '\redirect_akismet', 10, 3 );
	add_action( 'comment_unapproved_to_approved', __NAMESPACE__ . '\report_approval' );
}

/** Makes the same request of Moderato. If that fails, so does the call: nothing falls back to Akismet. */
function redirect_akismet( $response, $args, $url ) {
	$headers = is_array( $args['headers'] ?? null ) ? array_change_key_case( $args['headers'] ) : array();
	// The plugin sometimes calls an IP address, and names Akismet only in this header.
	$host = $headers['host'] ?? (string) wp_parse_url( $url, PHP_URL_HOST );
	if ( false !== $response || ! preg_match( '/^(?:(\w+)\.)?rest\.akismet\.com$/i', $host, $match ) ) {
		return $response;
	}

	unset( $headers['host'] );
	if ( isset( $match[1] ) ) {
		// Other plugins put the key in front of the host's name.
		$body         = $args['body'] ?? '';
		$args['body'] = "api_key={$match[1]}&" . ( is_array( $body ) ? http_build_query( $body, '', '&' ) : $body );
	}
	$args['headers'] = $headers;
	// Moderato may well be on a private address.
	$args['reject_unsafe_urls'] = false;
	$response = wp_remote_request( rtrim( MODERATO_URL, '/' ) . preg_replace( '#^\w+://[^/]*#', '', $url ), $args );

	// With this header, the Akismet plugin puts a comment among the pending ones instead of into the spam.
	if ( 'held' === wp_remote_retrieve_header( $response, 'x-moderato-status' ) ) {
		$response['headers']['x-akismet-error'] = 'held';
	}
	return $response;
}

/** The Akismet plugin reports only what leaves the spam. Approving a held comment should teach too. */
function report_approval( $comment ) {
	$was_held = 'true' === get_comment_meta( $comment->comment_ID, 'akismet_result', true );
	if ( $was_held && class_exists( 'Akismet' ) ) {
		\Akismet::submit_nonspam_comment( $comment->comment_ID );
	}
}
