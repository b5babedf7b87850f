using System.Text;

namespace RcReport.Documents.Formats.Docx;

/// <summary>The records of an enhanced metafile that drawings need, by their numbers in that format.</summary>
internal enum EmfRecord
{
    Header = 1,
    Polygon = 3,
    Polyline = 4,
    End = 14,
    BackgroundMode = 18,
    FillMode = 19,
    TextAlignment = 22,
    TextColour = 24,
    Select = 37,
    Brush = 39,
    Delete = 40,
    Ellipse = 42,
    Font = 82,
    Text = 84,
    Pen = 95,
}

/// <summary>An enhanced metafile in the making: a list of records, each made of 32-bit words.</summary>
internal sealed class MetafileRecords
{
    public const int BytesPerWord = 4;

    // Objects that every reader has in stock.
    public const int NoBrush = unchecked((int)0x80000005);
    public const int NoPen = unchecked((int)0x80000008);
    private const int SystemFont = unchecked((int)0x8000000D);

    private const int HeaderWords = 27;

    private readonly List<int> words = [];

    /// <summary>The number of each pen, brush and font that has been defined, from 1.</summary>
    private readonly Dictionary<object, int> handles = [];
    private int count;

    public void Add(EmfRecord record, params int[] values)
    {
        var size = BytesPerWord * (2 + values.Length);
        words.AddRange([(int)record, size, .. values]);
        count++;
    }

    /// <summary>Takes up a pen, a brush or a font, which is defined the first time that its key is seen.</summary>
    public void Select(object key, EmfRecord record, int[] definition)
    {
        if (!handles.TryGetValue(key, out var handle))
        {
            handle = handles.Count + 1;
            handles[key] = handle;
            Add(record, [handle, .. definition]);
        }

        Add(EmfRecord.Select, handle);
    }

    /// <summary>The whole file, for a picture of this size in hundredths of a millimetre.</summary>
    public byte[] Finish(int width, int height)
    {
        // An object is put down before it is deleted.
        Add(EmfRecord.Select, NoPen);
        Add(EmfRecord.Select, NoBrush);
        Add(EmfRecord.Select, SystemFont);
        foreach (var handle in handles.Values)
        {
            Add(EmfRecord.Delete, handle);
        }

        // An empty palette, where it would start, and the size of this record.
        Add(EmfRecord.End, 0, 16, 20);

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        foreach (var word in Header(width, height).Concat(words))
        {
            writer.Write(word);
        }

        return bytes.ToArray();
    }

    /// <summary>The reference device is A4 paper with a pixel to each unit, so the bounds and the frame are alike.</summary>
    private List<int> Header(int width, int height)
    {
        const int Signature = 0x464D4520;
        const int Version = 0x10000;
        var fileSize = BytesPerWord * (HeaderWords + words.Count);

        List<int> header = [(int)EmfRecord.Header, BytesPerWord * HeaderWords];
        header.AddRange([0, 0, width, height]); // Bounds.
        header.AddRange([0, 0, width, height]); // Frame.
        header.AddRange([Signature, Version, fileSize, count + 1, handles.Count + 1]);
        header.AddRange([0, 0, 0]); // No description and no palette.
        header.AddRange([21_000, 29_700, 210, 297]); // The device in pixels, and in millimetres.
        header.AddRange([0, 0, 0]); // No pixel format and no OpenGL.
        header.AddRange([210_000, 297_000]); // The device in micrometres.
        return header;
    }
}
