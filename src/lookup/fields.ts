// Forms, fields and buttons.
import { isForm, matches, queryAll } from './tree.js'

const FIELDS = 'input, select, textarea'

/** Also stands for a select, a textarea or a button, which have most of the same properties. */
export type Field = HTMLInputElement

export const isField = (node: unknown): node is Field =>
  node instanceof HTMLInputElement || node instanceof HTMLSelectElement || node instanceof HTMLTextAreaElement

/** A custom element need not have the property. */
export const nameOf = (field: Element): string => field.getAttribute('name') ?? ''

const typeOf = (element: Element): string => (element as Field).type

export const isSubmitButton = (element: Element): boolean => ['submit', 'image'].includes(typeOf(element))

export const isButton = (element: Element): boolean =>
  isSubmitButton(element) || ['button', 'reset'].includes(typeOf(element))

/** Whether the element is a field that the user fills in, as opposed to an `<input>` that is a button. */
const isValueField = (node: unknown): node is Field => isField(node) && !isButton(node)

/** A rich-text editor, such as Quill or Trix. */
export const isEditor = (element: Element): boolean =>
  matches(element, '[contenteditable]:not([contenteditable=false])')

/** A custom element that gives its form a value. An icon may have a name too, but it has no value. */
const isCustomField = (element: Element): boolean =>
  !isForm(element) &&
  element.localName.includes('-') &&
  element.hasAttribute('name') &&
  ('value' in element || 'formAssociated' in element.constructor) &&
  !isButton(element)

/** An editor or a custom element. We can read its value, but only its own code can set it. */
const isWidget = (element: Element): boolean => isEditor(element) || isCustomField(element)

/** Whether the user can give the element a value. */
export const takesInput = (element: Element): boolean => isValueField(element) || isWidget(element)

export const isCheckable = (element: Element): boolean => ['checkbox', 'radio'].includes(typeOf(element))

const NOT_TYPED_IN = ['checkbox', 'radio', 'range', 'color', 'file', 'select-one', 'select-multiple']

export const isTextField = (field: Field): boolean => !NOT_TYPED_IN.includes(field.type)

/** `readonly` has no effect on the fields that are not typed in. */
export const isEditable = (field: Field): boolean =>
  !isButton(field) && field.type !== 'hidden' && !(field.readOnly && isTextField(field))

export const isRadioInGroup = (element: Element): element is Field & { type: 'radio' } =>
  typeOf(element) === 'radio' && !!(element as Field).name

/** Avoids `form.elements`, which is the field of that name if the form has one. Spreading it would be much slower. */
const elementsOfForm = (form: HTMLFormElement): Element[] =>
  Array.prototype.slice.call(Reflect.get(HTMLFormElement.prototype, 'elements', form))

const fieldsIn = (root: Element): Field[] =>
  (isForm(root) ? elementsOfForm(root) : [root, ...root.querySelectorAll(FIELDS)]).filter(isField)

/** The fields and the widgets. A widget is typed as a field, though it may lack any of a field's properties. */
export const inputsIn = (root: Element): Field[] => [
  ...fieldsIn(root).filter(isValueField),
  ...([root, ...queryAll(root, '[contenteditable], [name]:not(input)')].filter(isWidget) as Field[]),
]

/** A custom element's `form` may be the id of one. */
const formPropertyOf = ({ form }: Element & { form?: unknown }): HTMLFormElement | undefined =>
  isForm(form) ? form : undefined

export const formOf = (element: Element): HTMLFormElement | null =>
  isForm(element) ? element : (formPropertyOf(element) ?? element.closest('form'))

export const hasSubmitButton = (form: HTMLFormElement): boolean => elementsOfForm(form).some(isSubmitButton)
