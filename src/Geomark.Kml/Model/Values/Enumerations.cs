namespace Geomark.Kml;

/// <summary>How an altitude is measured (KML 2.3, 16.1).</summary>
public enum AltitudeMode
{
    /// <summary>It is ignored, and the position lies on the ground.</summary>
    ClampToGround,

    /// <summary>From the ground.</summary>
    RelativeToGround,

    /// <summary>From the geoid, which is about sea level.</summary>
    Absolute,
}

/// <summary>How an altitude is measured under water (KML 2.3, 16.2).</summary>
public enum SeaFloorAltitudeMode
{
    /// <summary>It is ignored, and the position lies on the sea floor.</summary>
    ClampToSeaFloor,

    /// <summary>From the sea floor.</summary>
    RelativeToSeaFloor,
}

/// <summary>How a style's colour is used (KML 2.3, 16.8).</summary>
public enum ColorMode
{
    /// <summary>As it is.</summary>
    Normal,

    /// <summary>With each of red, green and blue scaled at random.</summary>
    Random,
}

/// <summary>Whether a balloon is shown (KML 2.3, 16.12).</summary>
public enum DisplayMode
{
    /// <summary>It is shown.</summary>
    Default,

    /// <summary>It is not shown.</summary>
    Hide,
}

/// <summary>How a tour flies to a view (KML 2.3, 16.14).</summary>
public enum FlyToMode
{
    /// <summary>It starts and ends at rest.</summary>
    Bounce,

    /// <summary>It passes through at speed.</summary>
    Smooth,
}

/// <summary>Where the tiles of an image pyramid are counted from (KML 2.3, 16.15).</summary>
public enum GridOrigin
{
    /// <summary>The lower left corner.</summary>
    LowerLeft,

    /// <summary>The upper left corner.</summary>
    UpperLeft,
}

/// <summary>The states of a folder or network link in a viewer's list (KML 2.3, 16.17).</summary>
[Flags]
public enum ItemIconStates
{
    /// <summary>No state.</summary>
    None = 0,

    /// <summary>Expanded.</summary>
    Open = 1,

    /// <summary>Collapsed.</summary>
    Closed = 2,

    /// <summary>Its fetch has failed.</summary>
    Error = 4,

    /// <summary>The first frame while it is fetched.</summary>
    Fetching0 = 8,

    /// <summary>The second frame.</summary>
    Fetching1 = 16,

    /// <summary>The third frame.</summary>
    Fetching2 = 32,
}

/// <summary>How a container's children are switched on and off (KML 2.3, 16.19).</summary>
public enum ListItemType
{
    /// <summary>Each by itself.</summary>
    Check,

    /// <summary>One at a time.</summary>
    RadioFolder,

    /// <summary>All together, and they are not listed.</summary>
    CheckHideChildren,

    /// <summary>The container can only switch them off.</summary>
    CheckOffOnly,
}

/// <summary>What a tour control does (KML 2.3, 16.20).</summary>
public enum PlayMode
{
    /// <summary>It stops the tour until the user goes on.</summary>
    Pause,
}

/// <summary>When a link is fetched again, by time (KML 2.3, 16.21).</summary>
public enum RefreshMode
{
    /// <summary>When its parameters change.</summary>
    OnChange,

    /// <summary>At its refresh interval.</summary>
    OnInterval,

    /// <summary>When what it fetched expires.</summary>
    OnExpire,
}

/// <summary>What a photograph is projected onto (KML 2.3, 16.22).</summary>
public enum Shape
{
    /// <summary>A plane.</summary>
    Rectangle,

    /// <summary>A cylinder, for a panorama.</summary>
    Cylinder,

    /// <summary>A sphere, for a full panorama.</summary>
    Sphere,
}

/// <summary>The states that a style map tells apart (KML 2.3, 16.23).</summary>
public enum StyleState
{
    /// <summary>At rest.</summary>
    Normal,

    /// <summary>Under the pointer.</summary>
    Highlight,
}

/// <summary>What a point on a picture or the screen is measured in (KML 2.3, 16.25).</summary>
public enum Vec2Units
{
    /// <summary>Shares of the size, from the lower left.</summary>
    Fraction,

    /// <summary>Pixels from the lower left.</summary>
    Pixels,

    /// <summary>Pixels from the upper right.</summary>
    InsetPixels,
}

/// <summary>When a link is fetched again, by view (KML 2.3, 16.27).</summary>
public enum ViewRefreshMode
{
    /// <summary>The view does not matter.</summary>
    Never,

    /// <summary>When the user asks.</summary>
    OnRequest,

    /// <summary>When the view has stood still for a time.</summary>
    OnStop,

    /// <summary>When its region becomes active.</summary>
    OnRegion,
}
