namespace Reproduce.Methods.External;

/// <summary>An external method failed. Unlike a refusal, that is not cached: its cause may be a missing package.</summary>
internal sealed class ExternalException(string message) : Exception(message);
