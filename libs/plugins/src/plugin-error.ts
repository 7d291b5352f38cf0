interface Circumstances {
  /** False if the call certainly never reached the plugin. */
  wasDelivered?: boolean;
  /** Where in the plugin's code it went wrong, for the log. */
  at?: string;
}

/** A call that gave no usable answer. The message is ours, so it holds no secret and nothing from a comment. */
export class PluginError extends Error {
  readonly wasDelivered: boolean;
  readonly at: string | undefined;

  constructor(message: string, { wasDelivered = true, at }: Circumstances = {}) {
    super(message);
    this.wasDelivered = wasDelivered;
    this.at = at;
  }
}
