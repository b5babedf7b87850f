using System.Globalization;
using RcReport.Engine.Input;

namespace RcReport.Engine.Teaching;

/// <summary>Reads students from a table with columns for their numbers and names, or from a plain list of names.</summary>
internal sealed class ClassList
{
    /// <summary>Stands in place of a column's position, where the table lacks it.</summary>
    private const int NoColumn = -1;

    private static readonly string[] IdHeadings =
    [
        "id",
        "nim",
        "nrp",
        "npm",
        "student id",
        "student number",
        "no induk",
        "no. induk",
        "nomor induk",
        "no. mhs",
        "no mhs",
    ];

    private static readonly string[] NameHeadings =
    [
        "name",
        "nama",
        "nama mahasiswa",
        "nama siswa",
        "nama lengkap",
        "student name",
    ];

    private readonly string path;
    private readonly string language;

    private ClassList(string path, string language)
    {
        this.path = path;
        this.language = language;
    }

    /// <summary>A class of students who have numbers, from 01, and no names.</summary>
    public static List<Student> Numbered(int count) =>
        [.. Enumerable.Range(0, count).Select(index => new Student(NumberOf(index), Name: null))];

    /// <exception cref="ProjectException">The list is empty or too long, or a student's number is missing or repeated.</exception>
    public static List<Student> Load(string path, string language)
    {
        var list = new ClassList(path, language);
        var text = InputFiles.LoadText(path, language);
        var table = Csv.Table(text, cell => IsIdHeading(cell) || IsNameHeading(cell));
        return table.Count > 0 ? list.ReadTable(table[0], table[1..]) : list.ReadNames(text);
    }

    private static string NumberOf(int index) => (index + 1).ToString("00", CultureInfo.InvariantCulture);

    private static bool IsIdHeading(string cell) => IdHeadings.Contains(cell, StringComparer.OrdinalIgnoreCase);

    private static bool IsNameHeading(string cell) => NameHeadings.Contains(cell, StringComparer.OrdinalIgnoreCase);

    /// <summary>One name a line. A line of several cells shows a table whose headings were not recognised.</summary>
    private List<Student> ReadNames(string text)
    {
        var rows = Csv.Rows(new StringReader(text), "\t").Where(row => !row.IsBlank).ToList();
        foreach (var row in rows)
        {
            if (row.Cells.Length > 1 || row.Cells[0].Contains(';', StringComparison.Ordinal))
            {
                throw Refusal(row.Line, "errors.no_heading", "nim (id), nama (name)");
            }
        }

        RefuseUnusable(rows);
        return [.. rows.Select((row, index) => new Student(NumberOf(index), row.Cells[0]))];
    }

    /// <summary>Students are numbered in order where the table has no column of numbers.</summary>
    private List<Student> ReadTable(TableRow heading, List<TableRow> rows)
    {
        RefuseUnusable(rows);
        var idColumn = Array.FindIndex(heading.Cells, IsIdHeading);
        var nameColumn = Array.FindIndex(heading.Cells, IsNameHeading);

        List<Student> students = [];
        Dictionary<string, int> lineOfId = [];
        foreach (var (index, row) in rows.Index())
        {
            var id = idColumn == NoColumn ? NumberOf(index) : row.Cells.ElementAtOrDefault(idColumn);
            if (string.IsNullOrEmpty(id))
            {
                throw Refusal(row.Line, "errors.missing_key", heading.Cells[idColumn]);
            }

            if (lineOfId.TryGetValue(id, out var earlierLine))
            {
                throw Refusal(row.Line, "errors.repeated_id", id, earlierLine);
            }

            lineOfId[id] = row.Line;
            students.Add(new Student(id, row.Cells.ElementAtOrDefault(nameColumn)));
        }

        return students;
    }

    private void RefuseUnusable(List<TableRow> rows)
    {
        foreach (var row in rows)
        {
            if (row.RunOn >= 0)
            {
                throw Refusal(row.Line, "errors.open_quote");
            }
        }

        if (rows.Count is 0 or > Exercise.MaximumStudents)
        {
            throw Refusal(1, "errors.class_size", Exercise.MaximumStudents);
        }
    }

    private ProjectException Refusal(int line, string key, params object[] arguments)
    {
        var problem = new Problem(new Location(line, 1), new Message(key, arguments));
        return new ProjectException([new(path, problem)], language);
    }
}
