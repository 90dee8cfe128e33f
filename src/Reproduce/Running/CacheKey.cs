using System.Collections;
using System.Reflection;

namespace Reproduce.Running;

/// <summary>
/// Settings as text, field by field, so that none can be forgotten. A record's ToString omits what arrays hold.
/// </summary>
internal static class CacheKey
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static string Of(object? settings) =>
        settings switch
        {
            null => "none",
            string text => $"{text.Length}:{text}",
            bool or IFormattable => $"{settings}",
            IEnumerable items => $"[{string.Join(' ', items.Cast<object?>().Select(Of))}]",
            Delegate => throw new InvalidOperationException("A function cannot be part of a cache key. Keep a name for it."),
            _ => settings.GetType().Name + Of(FieldsOf(settings.GetType()).Select(field => field.GetValue(settings))),
        };

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(OwnFields).OrderBy(field => field.Name).Concat(FieldsOf(type.BaseType));
}
