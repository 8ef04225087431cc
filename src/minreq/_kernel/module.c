/* The loops as a Python module: arguments are checked here, and the GIL is released to work.

   One build must load in Pythons older than the headers that it was built with. Newer headers
   break that in two ways, so this file does without both:
   - Formats with "#" need a function that headers from 3.13 on no longer choose.
   - Macros that count references, such as Py_RETURN_NONE, assume from 3.12 on that None is
     immortal. The functions Py_IncRef and Py_DecRef follow the Python that runs. */
#include <Python.h>

#include "kernel.h"

#include <string.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

#define HUGE_PAGE (1 << 21)
#define MOST_VALUE ((long long)1 << 56) /* sums of a few dozen such values cannot overflow */

static Loops levels[4] = {{"portable", NULL, sweep_portable}};
static int level_count = 1;

static PyObject *refuse(const char *what) {
    PyErr_SetString(PyExc_ValueError, what);
    return NULL;
}

/* Whether the condition holds. If not, a ValueError is set. */
static bool require(bool condition, const char *otherwise) {
    if (!condition) refuse(otherwise);
    return condition;
}

static PyObject *none(void) {
    Py_IncRef(Py_None);
    return Py_None;
}

/* Drop a reference, and forget it. */
static void clear(PyObject **object) {
    Py_DecRef(*object);
    *object = NULL;
}

static int to_loops(PyObject *level, void *loops) {
    long at = PyLong_AsLong(level);
    if (!require(0 <= at && at < level_count, "no such level")) return 0;
    *(const Loops **)loops = &levels[at];
    return 1;
}

/* Copy a list of at most `out_size` integers. Returns their count, or -1 with an exception set. */
static Py_ssize_t copy_list(PyObject *list, int64_t *out, Py_ssize_t out_size, int64_t least,
                            int64_t most) {
    Py_ssize_t count = PyList_Size(list);
    if (!require(count <= out_size, "too many values")) return -1;
    for (Py_ssize_t at = 0; at < count; at++) {
        PyObject *item = PyList_GetItem(list, at);
        if (!require(PyLong_Check(item), "not an integer")) return -1;
        out[at] = PyLong_AsLongLong(item);
        if (PyErr_Occurred()) return -1;
        if (!require(least <= out[at] && out[at] <= most, "value out of range")) return -1;
    }
    return count;
}

/* Faulting fresh memory in 4 KiB at a time costs more than parsing, so ask for huge pages. */
static PyObject *fresh_memory(Py_ssize_t size) {
    Py_ssize_t page = size > HUGE_PAGE / 4 ? HUGE_PAGE : 8;
    PyObject *memory = PyByteArray_FromStringAndSize(NULL, size + 2 * page);
    if (!memory) return NULL;
    char *start = PyByteArray_AsString(memory);
    Py_ssize_t skip = (Py_ssize_t)((0 - (uintptr_t)start) % page);
#ifdef MADV_HUGEPAGE
    if (page == HUGE_PAGE) madvise(start + skip, (size_t)(size + page), MADV_HUGEPAGE);
#endif
    PyObject *whole = PyMemoryView_FromObject(memory);
    PyObject *aligned = whole ? PySequence_GetSlice(whole, skip, skip + size) : NULL;
    Py_DecRef(memory);
    Py_DecRef(whole);
    return aligned;
}

static PyObject *reserve(PyObject *module, PyObject *args) {
    Py_ssize_t size;
    return PyArg_ParseTuple(args, "n", &size) ? fresh_memory(size) : NULL;
}

static PyObject *copy(PyObject *module, PyObject *args) {
    Py_buffer source, target;
    if (!PyArg_ParseTuple(args, "y*w*", &source, &target)) return NULL;
    bool fits = require(source.len == target.len, "sizes differ");
    if (fits) {
        Py_BEGIN_ALLOW_THREADS
        memcpy(target.buf, source.buf, (size_t)source.len);
        Py_END_ALLOW_THREADS
    }
    PyBuffer_Release(&source);
    PyBuffer_Release(&target);
    return fits ? none() : NULL;
}

static PyObject *is_plain(PyObject *module, PyObject *args) {
    Py_buffer text;
    if (!PyArg_ParseTuple(args, "y*", &text)) return NULL;
    bool plain = all_plain(text.buf, (size_t)text.len);
    PyBuffer_Release(&text);
    return PyBool_FromLong(plain);
}

static PyObject *parse(PyObject *module, PyObject *args) {
    const Loops *loops;
    long long most;
    PyObject *target, *result;
    Py_buffer text, out;
    if (!PyArg_ParseTuple(args, "O&y*OL", to_loops, &loops, &text, &target, &most)) return NULL;
    if (PyObject_GetBuffer(target, &out, PyBUF_CONTIG | PyBUF_FORMAT) < 0) {
        PyBuffer_Release(&text);
        return NULL;
    }
    size_t width = (size_t)out.itemsize;
    if ((width != 1 && width != 4 && width != 8) || most < 0 || most > MOST_VALUE) {
        result = refuse("unsupported width or limit");
    } else {
        Parsed parsed;
        Py_BEGIN_ALLOW_THREADS
        parsed = parse_text(loops, text.buf, text.len, out.buf, out.len / width, width, most);
        Py_END_ALLOW_THREADS
        result = Py_BuildValue("nn", (Py_ssize_t)parsed.used, (Py_ssize_t)parsed.stored);
    }
    PyBuffer_Release(&text);
    PyBuffer_Release(&out);
    return result;
}

/* Append a new reference. On failure the list is dropped and becomes NULL. */
static void append(PyObject **list, PyObject *item) {
    if (!item || PyList_Append(*list, item) < 0) clear(list);
    Py_DecRef(item);
}

static PyObject *pair(PyObject *module, PyObject *args) {
    PyObject *lists[3];
    if (!PyArg_ParseTuple(args, "O!O!O!", &PyList_Type, &lists[0], &PyList_Type, &lists[1],
                          &PyList_Type, &lists[2]))
        return NULL;
    Pairing pairing = {.count = (int)PyList_Size(lists[0])};
    int64_t *arrays[3] = {pairing.lifts, pairing.mentors, pairing.needs};
    for (int at = 0; at < 3; at++) {
        Py_ssize_t count = copy_list(lists[at], arrays[at], MOST_LIFTS, -MOST_VALUE, MOST_VALUE);
        if (count < 0) return NULL;
        if (count != pairing.count) return refuse("lists differ in length");
    }
    bool found;
    Py_BEGIN_ALLOW_THREADS
    found = find_pairing(&pairing);
    Py_END_ALLOW_THREADS
    if (!found) return none();
    PyObject *result = PyList_New(0);
    for (int at = 0; result && at < pairing.count; at++)
        append(&result, Py_BuildValue("ii", pairing.lift_of[at], pairing.mentor_of[at]));
    return result;
}

typedef struct {
    PyObject_HEAD
    Py_buffer students, index;
    Queue queue;
    const Loops *loops;
} QueueObject;

static void Queue_free(QueueObject *self) {
    PyBuffer_Release(&self->students);
    PyBuffer_Release(&self->index);
    PyTypeObject *type = Py_TYPE((PyObject *)self);
    PyObject_Free(self);
    Py_DecRef((PyObject *)type);
}

static PyObject *Queue_new(PyTypeObject *type, PyObject *args, PyObject *keywords) {
    const Loops *loops;
    PyObject *students;
    if (!PyArg_ParseTuple(args, "O&O", to_loops, &loops, &students)) return NULL;
    QueueObject *self = (QueueObject *)PyType_GenericAlloc(type, 0);
    if (!self) return NULL;
    if (PyObject_GetBuffer(students, &self->students, PyBUF_CONTIG_RO | PyBUF_FORMAT) == 0) {
        size_t width = (size_t)self->students.itemsize, count = self->students.len / width;
        size_t blocks = count / BLOCK + 1, spans = count / SPAN + 1;
        PyObject *memory = fresh_memory((Py_ssize_t)(8 * blocks + sizeof(Extremes) * spans));
        if (memory && PyObject_GetBuffer(memory, &self->index, PyBUF_CONTIG) == 0) {
            uint64_t *totals = self->index.buf;
            self->queue = (Queue){self->students.buf, count, width == 4, totals,
                                  (Extremes *)(totals + blocks)};
            if (width != 1 && width != 4) refuse("unsupported width");
        }
        Py_DecRef(memory);
    }
    if (PyErr_Occurred()) {
        Py_DecRef((PyObject *)self);
        return NULL;
    }
    self->loops = loops;
    Py_BEGIN_ALLOW_THREADS
    queue_index(loops, &self->queue);
    Py_END_ALLOW_THREADS
    return (PyObject *)self;
}

static bool in_queue(const QueueObject *self, Py_ssize_t start, Py_ssize_t stop) {
    bool within = 0 <= start && start <= stop && (size_t)stop <= self->queue.count;
    return require(within, "not a range of the queue");
}

static PyObject *Queue_total(QueueObject *self, PyObject *args) {
    Py_ssize_t start, stop;
    if (!PyArg_ParseTuple(args, "nn", &start, &stop) || !in_queue(self, start, stop)) return NULL;
    return PyLong_FromUnsignedLongLong(queue_before(&self->queue, stop) -
                                       queue_before(&self->queue, start));
}

static PyObject *Queue_extremes(QueueObject *self, PyObject *args) {
    Py_ssize_t start, stop;
    if (!PyArg_ParseTuple(args, "nn", &start, &stop) || !in_queue(self, start, stop)) return NULL;
    Extremes found = start < stop ? queue_extremes(&self->queue, start, stop) : (Extremes){0, 0};
    return Py_BuildValue("II", (unsigned)found.lightest, (unsigned)found.heaviest);
}

static PyObject *Queue_skippable(QueueObject *self, PyObject *args) {
    return PyLong_FromSize_t(self->queue.last - self->queue.first);
}

static PyObject *Queue_ride(QueueObject *self, PyObject *args) {
    Py_ssize_t start, stop;
    long long capacity, most;
    if (!PyArg_ParseTuple(args, "nnLL", &start, &stop, &capacity, &most) ||
        !in_queue(self, start, stop))
        return NULL;
    if (capacity < 0 || most < 0) return refuse("value out of range");
    Ride ride;
    Py_BEGIN_ALLOW_THREADS
    ride = queue_ride(&self->queue, start, stop, capacity, most);
    Py_END_ALLOW_THREADS
    return Py_BuildValue("nn", (Py_ssize_t)ride.trips, (Py_ssize_t)ride.reached);
}

static PyObject *Queue_count(QueueObject *self, PyObject *args) {
    PyObject *list, *result = NULL;
    if (!PyArg_ParseTuple(args, "O!", &PyList_Type, &list)) return NULL;
    if (self->queue.wide || self->queue.count > INT32_MAX) return refuse("not a narrow queue");
    Py_ssize_t count = PyList_Size(list);
    Query *queries = PyMem_New(Query, count + 1);
    if (!queries) return PyErr_NoMemory();
    bool sound = true;
    for (Py_ssize_t at = 0; sound && at < count; at++) {
        Py_ssize_t start, stop, capacity;
        PyObject *item = PyList_GetItem(list, at);
        sound = item && PyArg_ParseTuple(item, "nnn", &start, &stop, &capacity) &&
                in_queue(self, start, stop) &&
                require(1 <= capacity && capacity <= UINT16_MAX, "value out of range");
        if (sound) queries[at] = (Query){(size_t)start, (size_t)stop, 0, (uint16_t)capacity};
    }
    if (sound) {
        Py_BEGIN_ALLOW_THREADS
        sound = count_trips(self->loops, &self->queue, queries, (size_t)count);
        Py_END_ALLOW_THREADS
        result = sound ? PyList_New(0) : PyErr_NoMemory();
    }
    for (Py_ssize_t at = 0; result && at < count; at++)
        append(&result, PyLong_FromSize_t(queries[at].trips));
    PyMem_Free(queries);
    return result;
}

static PyMethodDef queue_methods[] = {
    {"total", (PyCFunction)Queue_total, METH_VARARGS, NULL},
    {"extremes", (PyCFunction)Queue_extremes, METH_VARARGS, NULL},
    {"skippable", (PyCFunction)Queue_skippable, METH_NOARGS, NULL},
    {"ride", (PyCFunction)Queue_ride, METH_VARARGS, NULL},
    {"count", (PyCFunction)Queue_count, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyType_Slot queue_slots[] = {
    {Py_tp_new, Queue_new}, {Py_tp_dealloc, Queue_free}, {Py_tp_methods, queue_methods}, {0, NULL}};
static PyType_Spec queue_type = {"minreq._kernel._native.Queue", sizeof(QueueObject), 0,
                                 Py_TPFLAGS_DEFAULT, queue_slots};

static PyMethodDef functions[] = {
    {"reserve", reserve, METH_VARARGS, NULL},
    {"copy", copy, METH_VARARGS, NULL},
    {"is_plain", is_plain, METH_VARARGS, NULL},
    {"parse", parse, METH_VARARGS, NULL},
    {"pair", pair, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "minreq._kernel._native",
                                 .m_size = -1, .m_methods = functions};

PyMODINIT_FUNC PyInit__native(void) {
    void (*offers[3])(Loops *) = {offer_128, offer_avx2, offer_avx512};
    list_set_bits();
    level_count = 1;
    for (int at = 0; at < 3; at++) {
        levels[level_count] = levels[level_count - 1];
        offers[at](&levels[level_count]);
        bool offered = levels[level_count].name != levels[level_count - 1].name;
        if (offered) level_count++;
    }
    PyObject *type = PyType_FromSpec(&queue_type);
    PyObject *names = PyList_New(0), *module = PyModule_Create(&definition);
#ifdef Py_GIL_DISABLED
    /* Nothing that threads share is written after this function, or after a Queue is made. */
    if (module) PyUnstable_Module_SetGIL(module, Py_MOD_GIL_NOT_USED);
#endif
    for (int at = 0; names && at < level_count; at++)
        append(&names, PyUnicode_FromString(levels[at].name));
    if (module && (PyModule_AddObjectRef(module, "LEVELS", names) < 0 ||
                   PyModule_AddObjectRef(module, "Queue", type) < 0))
        clear(&module);
    Py_DecRef(names);
    Py_DecRef(type);
    return module;
}
