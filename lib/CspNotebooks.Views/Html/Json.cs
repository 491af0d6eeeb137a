using System.Text.Encodings.Web;
using System.Text.Json;

namespace CspNotebooks.Views;

/// <summary>Data for a script, to stand in an attribute. <see cref="Markup"/> escapes it there.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(object data) => JsonSerializer.Serialize(data, Options);
}
