namespace Reproduce.Methods.Outside;

/// <summary>An outside method failed. Unlike a refusal, that is not cached: its cause may be a missing package.</summary>
internal sealed class OutsideException(string message) : Exception(message);
