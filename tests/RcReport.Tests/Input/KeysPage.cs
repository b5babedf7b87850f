using System.Globalization;
using System.Text;
using RcReport.Engine.Input;

namespace RcReport.Tests.Input;

/// <summary>Writes the manual's tables of keys, in one language, from the keys that the readers declare.</summary>
internal sealed class KeysPage(bool isIndonesian)
{
    /// <summary>Its keys are those of the members, which have their own tables.</summary>
    private const string Defaults = "defaults";

    /// <summary>A table for the top of the file, and one for each mapping inside it.</summary>
    public string Write()
    {
        var mappings = EveryKey.Mappings.Where(keys => keys.Name != Defaults).Append(VariableKeys.All);
        return string.Join("\n", mappings.Select(Table));
    }

    private static string Code(string text) => $"`{text.Replace("|", "\\|", StringComparison.Ordinal)}`";

    private static string Codes(IEnumerable<string> words) => string.Join(", ", words.Select(Code));

    private static string Number(double value) => value.ToString("0.####", CultureInfo.InvariantCulture);

    private string Say(string english, string indonesian) => isIndonesian ? indonesian : english;

    private string Say(Help help) => Say(help.English, help.Indonesian);

    private string Table(KeySet keys)
    {
        var table = new StringBuilder($"## {keys.Name}\n\n");
        if (keys.ShortForm is { } shortForm)
        {
            table
                .Append(Say("A lone value stands for ", "Nilai tunggal berarti "))
                .Append(Code(shortForm.Name))
                .Append(".\n\n");
        }

        table.Append(Say("| Key | Meaning | Value | If left out |\n", "| Kunci | Arti | Nilai | Jika tidak diisi |\n"));
        table.Append("| --- | --- | --- | --- |\n");
        foreach (var key in keys.Keys)
        {
            string[] cells = [Code(key.Name), Meaning(key), Value(key.Form), IfLeftOut(key)];
            table.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
        }

        return table.ToString();
    }

    private string Meaning(Key key)
    {
        var headings = key.Headings.Count == 0 ? "" : $" {Say("In CSV also", "Dalam CSV juga")} {Codes(key.Headings)}.";
        return Say(key.Help) + headings;
    }

    private string IfLeftOut(Key key) =>
        key switch
        {
            { IsRequired: true } => Say("**required**", "**wajib**"),
            { Default: { } written } => Code(written),
            { Assumed: { } assumed } => Say(assumed),
            _ => "",
        };

    private string Value(Form form)
    {
        List<string> ways = [];
        if (form.IsValue)
        {
            ways.Add(SingleValue(form));
        }

        if (form.Keys is { Name: not Defaults } keys)
        {
            ways.Add($"[{keys.Name}](#{keys.Name})");
        }

        if (form.IsOpen || form.Keys?.Name == Defaults)
        {
            ways.Add(Say("keys with values", "kunci dengan nilainya"));
        }

        if (form.Item is { } item)
        {
            var itemValue = Value(item);
            var repeatsItself = itemValue == string.Join("; ", ways);
            ways.Add(repeatsItself ? Say("or a list", "atau daftar") : $"{Say("a list of", "daftar")}: {itemValue}");
        }

        return string.Join("; ", ways);
    }

    private string SingleValue(Form form) =>
        form switch
        {
            { Words: { } words } => Codes(words),
            { Examples: { } examples } => $"{Say("such as", "misalnya")} {Codes(examples)}",
            { Range: { } range } => Range(range),
            _ => Say("a value", "satu nilai"),
        };

    private string Range(NumberRange range)
    {
        var zero = range.MayBeZero ? Say("0, or ", "0, atau ") : "";
        return $"{zero}{Number(range.Minimum)} {Say("to", "sampai")} {Number(range.Maximum)} {range.Unit.Symbol}".Trim();
    }
}
