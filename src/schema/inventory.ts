import { z } from 'zod';
import { COLUMN_IDS } from './columns.ts';

const inventoryEnumSchema = z.object({
  values: z.array(z.string()),
  /** Whether `Class.Value` works, and whether `Class.Enum.Value` does. */
  unscoped: z.boolean(),
  scoped: z.boolean(),
  /** The values for which `Class.Value` fails, or gives something else, though `unscoped` holds for the rest. */
  scopedOnly: z.array(z.string()).optional(),
});

const inventoryMemberSchema = z.object({
  name: z.string(),
  /** A value of an unnamed enum is a `field`. `__init__` is listed where the class has a constructor. */
  kind: z.enum(['method', 'signal', 'field', 'flags']),
  /** Found on an instance, through Qt's meta-object, and not on the class. */
  instanceOnly: z.literal(true).optional(),
  /** Set where it is not the class's: PySide has a second `Qt` in QtGui. */
  module: z.string().optional(),
});

const inventoryClassSchema = z.object({
  /** As in a snapshot: `QWidget`, `QTextLayout.FormatRange`, or the module's name for its free functions. */
  name: z.string(),
  module: z.string(),
  /** A class that is named after its module, in which PySide keeps what C++ has in that namespace. */
  isNamespace: z.literal(true).optional(),
  /** One from another module than this or QtCore, QtGui and QtWidgets starts with that module. */
  bases: z.array(z.string()),
  /** Attributes that the class itself has at run time, apart from nested classes, enums and their values. */
  members: z.array(inventoryMemberSchema),
  enums: z.record(z.string(), inventoryEnumSchema),
  /**
   * Names on which the run proves nothing either way. Python makes `__radd__` along with `__add__`, and all six
   * comparisons along with any one, so such a method is a member only once a trial call has worked.
   */
  undecided: z.array(z.string()).optional(),
  /** Names set to None, such as `__hash__`: absent here, whatever a base has. */
  disabled: z.array(z.string()).optional(),
});

/** What a Python binding really has, listed from the running modules. */
export const inventorySchema = z.object({
  binding: z.enum(COLUMN_IDS),
  /** The version that ran. */
  version: z.string(),
  /** The version of Qt beneath it. */
  qtVersion: z.string().optional(),
  /** The version of the snapshot that it corrects. */
  appliesTo: z.string(),
  modules: z.array(z.string()),
  /** The modules that were installed and could not be imported. */
  unloaded: z.array(z.string()).optional(),
  classes: z.array(inventoryClassSchema),
});

export type InventoryMember = z.infer<typeof inventoryMemberSchema>;
export type InventoryClass = z.infer<typeof inventoryClassSchema>;
export type Inventory = z.infer<typeof inventorySchema>;
