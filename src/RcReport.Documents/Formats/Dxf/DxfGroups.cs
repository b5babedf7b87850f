using System.Globalization;
using System.Text;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Formats.Dxf;

/// <summary>A stretch of a DXF file, which is all pairs of lines: a group code that says what follows, and a value.</summary>
internal sealed class DxfGroups
{
    private const int Decimals = 4;

    private readonly StringBuilder text = new();

    /// <summary>Starts a section, a table, a record or an entity.</summary>
    public DxfGroups Start(string what) => Put(0, what);

    public DxfGroups Name(string name) => Put(2, name);

    public DxfGroups OnLayer(string layer) => Put(8, layer);

    /// <summary>Names the variable of the header whose value follows.</summary>
    public DxfGroups Variable(string name) => Put(9, name);

    public DxfGroups Put(int code, string value)
    {
        text.Append(CultureInfo.InvariantCulture, $"{code, 3}\r\n{value}\r\n");
        return this;
    }

    public DxfGroups Put(int code, double value)
    {
        // Adding zero turns a negative zero into a plain one.
        var rounded = Math.Round(value, Decimals) + 0.0;
        return Put(code, rounded.ToString("0.####", CultureInfo.InvariantCulture));
    }

    /// <summary>A point of a sketch, as x, y and z. In a DXF file, y runs upward.</summary>
    public DxfGroups Put(int code, Point point) => Put(code, point.X).Put(code + 10, -point.Y).Put(code + 20, 0);

    public void Section(string name, DxfGroups content)
    {
        Start("SECTION").Name(name);
        text.Append(content.text);
        Start("ENDSEC");
    }

    public override string ToString() => text.ToString();
}
